import { predictionTable, reliabilityTable, systemPredictionTable, systemReliabilityTable } from '@motorlife/analysis';
import type { Analysis, Comparison, FitAnalysis, LabelledSet } from '@motorlife/analysis';
import { subjectName } from '../content/inputs.ts';
import type { FitFlag } from '../content/scope.ts';
import { stacked, tableOf } from './csv.ts';
import type { DataTable } from './csv.ts';
import { recordsTable } from './records.ts';
import { scopeColumns, withColumns, withFlags } from './scope-columns.ts';
import { summaryTable } from './summary.ts';

const RELIABILITY = ['reliability', 'reliability_lower', 'reliability_upper'] as const;

export interface ExportedTables {
  readonly summary: DataTable;
  readonly reliability: DataTable;
  readonly prediction: DataTable;
  readonly records: DataTable;
}

const reliabilityOf = (analysis: Analysis | FitAnalysis, peers?: readonly FitAnalysis[]): DataTable =>
  tableOf(
    ['time', ...RELIABILITY, 'failure_probability', 'hazard_rate'],
    analysis.fit !== null ? reliabilityTable(analysis, peers) : systemReliabilityTable(analysis),
  );

const predictionOf = (analysis: Analysis | FitAnalysis, peers?: readonly FitAnalysis[]): DataTable =>
  tableOf(
    ['motor', 'age', 'horizon', ...RELIABILITY, 'median_remaining_life', 'mean_remaining_life'],
    analysis.fit !== null ? predictionTable(analysis, peers) : systemPredictionTable(analysis),
  );

const ofDesign = (table: DataTable, label: string): DataTable => withColumns(table, ['design'], [label]);

/**
 * For modes they describe the whole motor. For a comparison they hold every design, named in a further column. The
 * records are data, which `analyze` reads back, so they say nothing of the fit.
 */
export function exportedTables(
  analysis: Analysis | Comparison,
  sets: readonly LabelledSet[],
  flags: readonly FitFlag[],
): ExportedTables {
  if (analysis.kind !== 'comparison') {
    const { result } = analysis;
    const items = [
      { label: subjectName(analysis, sets), result },
      ...(analysis.kind === 'modes' ? analysis.result.modes : []),
    ];
    const { columns, cellsOf } = scopeColumns([result]);
    const described = (table: DataTable) => withFlags(withColumns(table, columns, cellsOf(result)), flags);
    return {
      summary: withFlags(summaryTable(items), flags),
      reliability: described(reliabilityOf(analysis)),
      prediction: described(predictionOf(analysis)),
      records: recordsTable(sets[0]!.set),
    };
  }
  const peers = analysis.parts.map((design) => design.analysis);
  const { columns, cellsOf } = scopeColumns(peers.map(({ result }) => result));
  const byDesign = (tabulate: typeof reliabilityOf) =>
    stacked(
      analysis.parts.map(({ label, analysis }) =>
        withColumns(ofDesign(tabulate(analysis, peers), label), columns, cellsOf(analysis.result)),
      ),
    );
  return {
    summary: summaryTable(analysis.result.fits),
    reliability: byDesign(reliabilityOf),
    prediction: byDesign(predictionOf),
    records: stacked(sets.map(({ label, set }) => ofDesign(recordsTable(set), label))),
  };
}
