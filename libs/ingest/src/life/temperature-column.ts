import type { Column, Columns } from '../columns/column.ts';
import { Weight } from '../columns/contest.ts';
import { isMadeOf, mentions } from '../columns/heading.ts';
import { isTemperature, unitOf } from '../columns/sensors.ts';
import { isValue } from '../values/is-value.ts';
import { roughQuantity } from '../values/numbers.ts';
import { convert, unit } from '../values/units.ts';

/** In a log a set point is no reading. In a life table it is the condition of the test. */
function isSetTemperature(column: Column): boolean {
  if (!mentions(column, 'setPoint')) return false;
  return column.unit ? column.unit.dimension === 'temperature' : mentions(column, 'temperature');
}

/** The temperature at which a unit was tested. */
export function weighTemperature(column: Column): number {
  if (!(isTemperature(column) || isSetTemperature(column)) || !column.cells.some(isValue)) return Weight.None;
  const isOutcome = mentions(column, 'failure') || mentions(column, 'peak');
  if (isOutcome || mentions(column, 'fluid')) return Weight.Weak;
  // What was measured says more than what was asked for.
  const strong = isSetTemperature(column) ? Weight.Strong - 0.5 : Weight.Strong;
  if (mentions(column, 'winding') || mentions(column, 'testCondition')) return strong;
  return isMadeOf(column, 'temperature', 'setPoint', 'motor', 'filler') ? strong - 1 : Weight.Weak;
}

/** Temperatures within this many degrees of the next are one test condition, if all lie within the wider span. */
const ONE_CONDITION = 10;
const WIDEST_SCATTER = 25;

function haveLevels(degrees: ReadonlySet<number>): boolean {
  const sorted = [...degrees].sort((a, b) => a - b);
  const hasGap = sorted.some((value, at) => at > 0 && value - sorted[at - 1]! > ONE_CONDITION);
  return hasGap || sorted.at(-1)! - sorted[0]! > WIDEST_SCATTER;
}

/** Gathers a column's temperatures in whole °C, starting with the first rows so that their order does not matter. */
function temperaturesIn(columns: Columns, column: Column, firstRows: readonly (readonly string[])[]) {
  const own = unitOf(columns, column, 'temperature') ?? unit('°C');
  const read = (cells: readonly string[]) =>
    Math.round(convert(roughQuantity(cells[column.index] ?? '')?.value ?? NaN, own, unit('°C')));
  const seen = new Set(firstRows.map(read).filter(Number.isFinite));
  let hasLevels = haveLevels(seen);
  return (cells: readonly string[]) => {
    const degrees = read(cells);
    if (!hasLevels && Number.isFinite(degrees) && !seen.has(degrees)) hasLevels = haveLevels(seen.add(degrees));
    return { degrees, hasLevels };
  };
}

/** Which temperature is the test's matters only once one of them takes several levels. */
export function temperaturesDiffer(
  columns: Columns,
  winner: Column,
  rival: Column,
  firstRows: readonly (readonly string[])[],
): (cells: readonly string[]) => boolean {
  const [ofWinner, ofRival] = [temperaturesIn(columns, winner, firstRows), temperaturesIn(columns, rival, firstRows)];
  let wereApart = false;
  return (cells) => {
    const [one, other] = [ofWinner(cells), ofRival(cells)];
    wereApart ||= Math.abs(one.degrees - other.degrees) > ONE_CONDITION;
    return wereApart && (one.hasLevels || other.hasLevels);
  };
}
