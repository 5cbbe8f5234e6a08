import { message, refusal, type Message } from '@motorlife/messages';
import { numbersOf, survey, type Column, type Table } from '../../columns/column.ts';
import { DIMENSIONS, unitOf, type SensorRole } from '../../columns/sensors.ts';
import { FAULT_MAGNITUDE } from '../../samples/read-cell.ts';
import { parseQuantity, type DecimalMark } from '../../values/numbers.ts';
import { unit, type Unit } from '../../values/units.ts';

/** Percent or fraction, for a column that names neither; undefined if its values fit both. */
async function ratioUnit(table: Table, column: Column, role: SensorRole, mark: DecimalMark | null) {
  const seen = { small: 0, middle: 0, overOne: 0, overTwo: 0 };
  const see = (cell: string): void => {
    const value = parseQuantity(cell, mark)?.value ?? 0;
    if (value <= 0 || value >= FAULT_MAGNITUDE) return;
    if (value < 0.2) seen.small++;
    else if (value <= 1) seen.middle++;
    else if (value <= 2) seen.overOne++;
    else seen.overTwo++;
  };
  if (role === 'efficiency') {
    // A running motor is at 20 % or more, so a few hundred samples tell, whatever glitches there are.
    await survey(table, column, see, () => seen.middle + seen.overTwo >= 200);
    return unit(seen.overTwo > seen.middle + seen.overOne ? '%' : 'fraction');
  }
  // As a fraction, an imbalance cannot pass 2. It passes 1 only when a phase is lost.
  await survey(table, column, see, () => seen.overTwo > 0);
  if (seen.overTwo > 0 || (seen.overOne > 0 && seen.middle + seen.overOne > seen.small)) return unit('%');
  // No motor runs for long at an imbalance of 20 %, so values that stay between 0.2 and 1 may well be percent.
  return seen.overOne > 0 || seen.middle > seen.small ? undefined : unit('fraction');
}

const BASE_UNITS = { temperature: '°C', vibration: 'g', current: 'A' } as const;

/** Whether the first rows speak against a unit in a way that would hide every failure. */
function contradicts(column: Column, role: SensorRole, stated: Unit): boolean {
  const values = numbersOf(column).filter((value) => value > 0 && value < FAULT_MAGNITUDE);
  if (values.length === 0) return false;
  // The K of `thermocouple_k` is its type.
  if (stated.symbol === 'K') return values.filter((value) => value < 200).length > values.length / 2;
  return (
    role === 'efficiency' &&
    stated.symbol === '%' &&
    !column.cells.some((cell) => cell.includes('%')) &&
    values.every((value) => value <= 1.05) &&
    values.filter((value) => value > 0.5).length > values.length / 2
  );
}

/** Whether a temperature with no unit starts above what a winding in °C would, as one in °F or K does. */
function isTooHotForCelsius(column: Column, threshold: number): boolean {
  const values = numbersOf(column).filter((value) => value > 0 && value < 1000);
  const lowerMedian = values.toSorted((a, b) => a - b)[(values.length - 1) >> 1] ?? 0;
  return (values[0] ?? 0) > Math.max(200, threshold) || lowerMedian > Math.max(230, threshold);
}

/** The unit in which a judged channel is read. One that the file does not give is assumed, with a warning. */
export async function channelUnit(
  table: Table,
  column: Column,
  role: SensorRole,
  mark: DecimalMark | null,
  warnings: Message[],
  temperatureThreshold = 0,
): Promise<Unit> {
  const { file } = table;
  const stated = unitOf(table, column, DIMENSIONS[role]);
  const params = { file, column: column.header, role };
  if (stated ? stated.dimension !== DIMENSIONS[role] : column.unitText !== undefined) {
    throw refusal('wrong_unit', { ...params, unit: column.unitText ?? stated!.symbol });
  }
  if (stated && contradicts(column, role, stated)) throw refusal('doubtful_unit', { ...params, unit: stated.symbol });
  if (stated) return stated;
  if (role === 'temperature' && isTooHotForCelsius(column, temperatureThreshold)) {
    throw refusal('possible_fahrenheit', { file, column: column.header });
  }
  const isRatio = role === 'efficiency' || role === 'current_imbalance';
  const assumed = isRatio ? await ratioUnit(table, column, role, mark) : unit(BASE_UNITS[role]);
  if (assumed === undefined) throw refusal('ambiguous_ratio', { file, column: column.header });
  warnings.push(message('unit_assumed', { file, column: column.header, unit: assumed.symbol }));
  return assumed;
}
