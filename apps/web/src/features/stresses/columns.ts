import { isSameColumn } from '@motorlife/analysis';
import { isTemperatureUnit, STRESS_RELATIONS, type RelationName } from '@motorlife/domain';
import { newStress, type StressDraft } from './stress-draft.ts';

/** A column that can be a stress. */
export interface StressColumn {
  readonly name: string;
  readonly unit: string | null;
  /** Whether all its values are numbers. */
  readonly isNumeric: boolean;
  /** Whether it is a channel of a log. Only that changes within a motor's life. */
  readonly isLogged: boolean;
  /** Its steady values, or the first of them. */
  readonly levels: readonly string[];
}

export const columnNamed = (columns: readonly StressColumn[], name: string): StressColumn | undefined =>
  columns.find((column) => isSameColumn(column.name, name));

const isTemperature = ({ unit }: StressColumn): boolean => isTemperatureUnit(unit);

export const hasOneLevel = (column: StressColumn | undefined): boolean =>
  column !== undefined && !column.isLogged && column.levels.length === 1;

/** Whether a relation can take a column's values. Nothing is known of a column that is not listed. */
export function takesColumn(relation: RelationName, column: StressColumn | undefined): boolean {
  if (column === undefined) return true;
  const { takes } = STRESS_RELATIONS[relation];
  if (takes === 'names') return !column.isLogged;
  if (takes === 'swings') return column.isLogged;
  return column.isNumeric && (takes === 'number' || column.unit === null || isTemperature(column));
}

/** A row with the relation that is usual for a column. Its coefficient is never filled in for the user. */
export function usualStress(column: StressColumn): StressDraft {
  const ofNumbers = isTemperature(column) ? 'arrhenius' : 'power';
  return newStress(column.name, column.isNumeric ? ofNumbers : 'factor', hasOneLevel(column));
}
