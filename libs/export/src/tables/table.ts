import { summaryOf, writeStress, type AnalysisResult, type Estimate } from '@motorlife/domain';
import { missionName } from '../content/mission.ts';
import type { FitFlag } from '../content/scope.ts';

export type Cell = string | number | null;

/** Rows under named columns: the source of both a CSV file and a sheet. `rows` can be called again. */
export interface DataTable {
  readonly columns: readonly string[];
  rows(): Iterable<readonly Cell[]>;
}

/** A row's cells by their columns, in order. An undefined cell is empty. */
export type Row = Readonly<Record<string, Cell | undefined>>;

/** The columns of all the rows. One that the first row lacks stands before the next one that the others have too. */
function columnsAmong(rows: readonly Row[]): string[] {
  const columns: string[] = [];
  for (const shape of new Set(rows.map((row) => Object.keys(row).join('\0')))) {
    let place = columns.length;
    for (const column of shape.split('\0').toReversed()) {
      if (!columns.includes(column)) columns.splice(place, 0, column);
      place = columns.indexOf(column);
    }
  }
  return columns;
}

export function tableOf(rows: readonly Row[]): DataTable {
  const columns = columnsAmong(rows);
  return { columns, rows: () => rows.map((row) => columns.map((column) => row[column] ?? null)) };
}

export const estimateCells = (name: string, value: Estimate | undefined): Row => ({
  [name]: value?.estimate,
  [`${name}_lower`]: value?.lower,
  [`${name}_upper`]: value?.upper,
});

export const flagCells = (flags: readonly FitFlag[]): Row => (flags.length > 0 ? { fit_status: flags.join(' ') } : {});

function allConditionCells(result: AnalysisResult | undefined): Row {
  const conditions = result && summaryOf(result).conditions;
  const modes = result?.provenance.settings.modes;
  const given = conditions?.terms.filter(({ assumed }) => assumed) ?? [];
  const coefficients = given.map(({ mode, column, relation, coefficient }) =>
    [mode ?? [], writeStress({ column, relation, coefficient: coefficient.estimate! })].flat().join(': '),
  );
  return {
    only_mode: conditions?.mode,
    use_temperature_c: conditions?.useTemperature,
    assumed_shape: conditions?.assumedShape,
    assumed_shape_range: result?.provenance.settings.shape_range ?? null,
    distribution: conditions?.distribution,
    mission: result && conditions?.mission ? missionName(result) : null,
    assumed_coefficients: [...new Set(coefficients)].join('; ') || null,
    mode_models: modes === undefined ? null : JSON.stringify(modes),
  };
}

/**
 * Gives the cells that end each row of a table of these results, so that a row that is copied elsewhere still says
 * under which conditions it holds. A column that none of the results fills is left out.
 */
export function conditionCellsAmong(results: readonly AnalysisResult[]): (result: AnalysisResult | undefined) => Row {
  const rows = results.map(allConditionCells);
  const isFilled = (column: string) => rows.some((row) => row[column] !== null);
  return (result) =>
    Object.fromEntries(Object.entries(allConditionCells(result)).filter(([column]) => isFilled(column)));
}
