import { cellOf, type Column, type Table } from '../../../columns/column.ts';
import { Weight } from '../../../columns/contest.ts';
import { firstKept } from '../../../columns/selection.ts';
import { isTemperature, unitOf } from '../../../columns/sensors.ts';
import { isMadeOf, mentions } from '../../../headings/heading.ts';
import type { Row } from '../../../rows/layout.ts';
import { isValue } from '../../../values/is-value.ts';
import { roughQuantity } from '../../../values/numbers.ts';
import { convert, unit } from '../../../values/units.ts';

/** In a log a set point is no reading. In a life table it is the condition of the test. */
function isSetTemperature(column: Column): boolean {
  if (!mentions(column, 'setPoint')) return false;
  return column.unit ? column.unit.dimension === 'temperature' : mentions(column, 'temperature');
}

/** Weighs a column as the temperature at which a unit was tested. */
export function weighTemperature(column: Column): number {
  if (!(isTemperature(column) || isSetTemperature(column)) || !column.cells.some(isValue)) return Weight.None;
  if (mentions(column, 'failure', 'peak', 'fluid')) return Weight.Weak;
  // What was measured says more than what was asked for.
  const strong = isSetTemperature(column) ? Weight.Strong - 0.5 : Weight.Strong;
  if (mentions(column, 'winding', 'testCondition')) return strong;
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
function temperaturesIn(table: Table, column: Column) {
  const columnUnit = unitOf(table, column, 'temperature') ?? unit('°C');
  const read = (row: Row) =>
    Math.round(convert(roughQuantity(cellOf(row, column))?.value ?? NaN, columnUnit, unit('°C')));
  const seen = new Set(firstKept(table).map(read).filter(Number.isFinite));
  let hasLevels = haveLevels(seen);
  return (row: Row) => {
    const degrees = read(row);
    if (!hasLevels && Number.isFinite(degrees) && !seen.has(degrees)) {
      seen.add(degrees);
      hasLevels = haveLevels(seen);
    }
    return { degrees, hasLevels };
  };
}

/** Which temperature is the test's matters only once one of them takes several levels. */
export function temperaturesDiffer(table: Table, winner: Column, rival: Column): (row: Row) => boolean {
  const readWinner = temperaturesIn(table, winner);
  const readRival = temperaturesIn(table, rival);
  let wereApart = false;
  return (row) => {
    const ofWinner = readWinner(row);
    const ofRival = readRival(row);
    wereApart ||= Math.abs(ofWinner.degrees - ofRival.degrees) > ONE_CONDITION;
    return wereApart && (ofWinner.hasLevels || ofRival.hasLevels);
  };
}
