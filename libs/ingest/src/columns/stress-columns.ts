import {
  convertLevel,
  splitName,
  stressColumnsOf,
  unitInName,
  type ColumnUse,
  type LevelUnits,
  type StressColumn,
} from '@motorlife/domain';
import { fold } from '../values/text.ts';
import { findUnit } from '../values/units.ts';
import { columnsNamed, type Column, type Headed, type Table } from './column.ts';
import { unitOf } from './sensors.ts';

/** A stress that a table has a column for. */
export interface FoundStress extends StressColumn {
  readonly column: Column;
  /** The unit in which the column is written, and that of its levels. They differ if the stress's name has another. */
  readonly writtenIn: string | null;
  readonly unit: string | null;
}

/** From `--unit`, the header, a units row, the last word of the name or the cells, in that order. */
export function levelUnitOf(table: Headed, column: Column, takes: StressColumn['takes'] = 'number'): string | null {
  if (takes === 'names') return null;
  // A header that ends in `km/h` looks like kilometres in hours.
  const whole = findUnit(column.header)?.symbol ?? unitInName(column.header);
  if (whole?.endsWith(`/${column.unitText}`)) return whole;
  if (column.unitText !== undefined) return findUnit(column.unitText)?.symbol ?? column.unitText;
  const asTemperature = unitOf(table, { ...column, unit: undefined }, 'temperature')?.symbol;
  const inName = (takes === 'temperature' ? asTemperature : unitInName(column.name)) ?? null;
  const inCells = column.unit?.symbol ?? null;
  // The last letter of `phase_a` is no unit, as cells in volts show.
  const agreesWithCells = inName !== null && !Number.isNaN(convertLevel(1, inName, inCells ?? inName));
  return agreesWithCells ? inName : inCells;
}

/** The columns that a stress's name may mean. Failing any, `load_kn` also finds `Load (N)`. */
export function columnsOfStress(table: Headed, { name, takes }: StressColumn): Column[] {
  const found = columnsNamed(table, name);
  const split = splitName(name);
  if (found.length > 0 || split === undefined) return found;
  return columnsNamed(table, split.stem).filter((column) => {
    const unit = levelUnitOf(table, column, takes);
    // A temperature that names no unit is in °C.
    if (unit === null) return split.unit === '°C';
    return !Number.isNaN(convertLevel(1, unit, split.unit));
  });
}

export function stressIn(table: Headed, stress: StressColumn, column: Column): FoundStress {
  const writtenIn = levelUnitOf(table, column, stress.takes);
  const isNamedAlike = columnsNamed(table, stress.name).includes(column);
  const unit = isNamedAlike ? writtenIn : (unitInName(stress.name) ?? writtenIn);
  return { ...stress, column, writtenIn, unit };
}

/** The columns that the stresses name beyond doubt. */
export function namedAsStresses(table: Table): Column[] {
  const candidates = stressColumnsOf(table.settings).map((stress) => columnsOfStress(table, stress));
  return candidates.filter(({ length }) => length === 1).flat();
}

/** Whether a stress is named by the word that also finds the column with the role `temperature`. */
export const isTemperatureRole = (name: string): boolean => fold(name) === 'temperature';

export const levelUnitsOf = (stresses: readonly FoundStress[]): LevelUnits =>
  Object.fromEntries(stresses.map(({ name, unit }) => [name, unit]));

export function stressUses(stresses: readonly FoundStress[]): ColumnUse[] {
  const unitsByHeader = new Map(stresses.map(({ column, writtenIn }) => [column.header, writtenIn]));
  return [...unitsByHeader].map(([header, unit]) => ({ role: 'stress', header, unit }));
}
