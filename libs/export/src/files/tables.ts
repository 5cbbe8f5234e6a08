import type { Analysis, Comparison, LabelledSet } from '@motorlife/analysis';
import type { FitFlag } from '../content/scope.ts';
import { hasExposure, subjectName, resultsWithParts } from '../content/subject.ts';
import { KINDS } from '../kinds/kinds.ts';
import { exposureTable } from '../tables/exposure.ts';
import { missionAgeColumns } from '../tables/mission-ages.ts';
import { recordsTable } from '../tables/records.ts';
import { summaryRows } from '../tables/summary.ts';
import { conditionCellsAmong, flagCells, tableOf, type DataTable, type Row } from '../tables/table.ts';

export type ExportedTables = Readonly<Record<'summary' | 'reliability' | 'prediction' | 'records', DataTable>> & {
  /** Null unless the logs gave a stress. */
  readonly exposure: DataTable | null;
};

/** The tables that are both CSV files and sheets. `analyze` reads the records back, so those have no flags. */
export function exportedTables(
  analysis: Analysis | Comparison,
  sets: readonly LabelledSet[],
  flags: readonly FitFlag[],
): ExportedTables {
  const flaggedTable = (rows: readonly Row[]) => tableOf(rows.map((row) => ({ ...row, ...flagCells(flags) })));
  const lifeTables = KINDS[analysis.kind].lifeTables(analysis);
  const conditionCells = conditionCellsAmong(lifeTables.map(({ result }) => result));
  const rowsOf = (name: 'reliability' | 'prediction'): Row[] =>
    lifeTables.flatMap((tables) => {
      const { design, result } = tables;
      const lastCells = { ...(design !== undefined && { design }), ...conditionCells(result) };
      return tables[name].map((row) => ({ ...row, ...lastCells }));
    });
  const items = resultsWithParts(analysis, subjectName(analysis, sets));
  return {
    summary: flaggedTable(summaryRows(items)),
    reliability: flaggedTable(rowsOf('reliability')),
    prediction: flaggedTable(rowsOf('prediction')),
    records: recordsTable(sets, missionAgeColumns(analysis)),
    exposure: hasExposure(analysis.result) ? exposureTable(sets) : null,
  };
}
