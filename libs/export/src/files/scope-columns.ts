import type { Analysis } from '@motorlife/analysis';
import { scopeOf } from '../content/scope.ts';
import type { FitFlag } from '../content/scope.ts';
import type { Cell, DataTable } from './csv.ts';

type Result = Analysis['result'];

const SCOPE_COLUMNS = [
  ['only_mode', 'mode'],
  ['use_temperature_c', 'useTemperature'],
  ['assumed_shape', 'assumedShape'],
] as const;

/**
 * The columns that end a table of these results' numbers, so that a row that is copied elsewhere still says what it is
 * of. One that none of them fills is left out.
 */
export function scopeColumns(results: readonly Result[]) {
  const filled = SCOPE_COLUMNS.filter(([, member]) => results.some((result) => scopeOf(result)[member] !== null));
  return {
    columns: filled.map(([column]): string => column),
    cellsOf: (result: Result): Cell[] => filled.map(([, member]) => scopeOf(result)[member]),
  };
}

/** A table with further columns, whose cells are the same in every row. */
export const withColumns = (table: DataTable, columns: readonly string[], cells: readonly Cell[]): DataTable => ({
  columns: [...table.columns, ...columns],
  *rows() {
    for (const row of table.rows()) yield [...row, ...cells];
  },
});

export const withFlags = (table: DataTable, flags: readonly FitFlag[]): DataTable =>
  flags.length === 0 ? table : withColumns(table, ['fit_status'], [flags.join(' ')]);
