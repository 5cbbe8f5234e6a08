import { predictionTable, reliabilityTable, systemPredictionTable, systemReliabilityTable } from '@motorlife/analysis';
import type { Analysis, Comparison, FitAnalysis, LabelledSet } from '@motorlife/analysis';
import { subjectName } from '../content/inputs.ts';
import { stacked, tableOf } from './csv.ts';
import type { DataTable } from './csv.ts';
import { recordsTable } from './records.ts';
import { summaryTable } from './summary.ts';

const RELIABILITY = ['reliability', 'reliability_lower', 'reliability_upper'] as const;

export interface ExportedTables {
  readonly summary: DataTable;
  readonly reliability: DataTable;
  readonly prediction: DataTable;
  readonly records: DataTable;
}

const reliabilityOf = (analysis: Analysis, peers?: readonly FitAnalysis[]): DataTable =>
  tableOf(
    ['time', ...RELIABILITY, 'failure_probability', 'hazard_rate'],
    analysis.kind === 'fit' ? reliabilityTable(analysis, peers) : systemReliabilityTable(analysis),
  );

const predictionOf = (analysis: Analysis, peers?: readonly FitAnalysis[]): DataTable =>
  tableOf(
    ['motor', 'age', 'horizon', ...RELIABILITY, 'median_remaining_life', 'mean_remaining_life'],
    analysis.kind === 'fit' ? predictionTable(analysis, peers) : systemPredictionTable(analysis),
  );

/** For modes they describe the whole motor. For a comparison they hold every design, named in a last column. */
export function exportedTables(analysis: Analysis | Comparison, sets: readonly LabelledSet[]): ExportedTables {
  if (analysis.kind !== 'comparison') {
    const label = subjectName(analysis, sets);
    return {
      summary: summaryTable([
        { label, result: analysis.result },
        ...(analysis.kind === 'modes' ? analysis.result.modes : []),
      ]),
      reliability: reliabilityOf(analysis),
      prediction: predictionOf(analysis),
      records: recordsTable(sets[0]!.set),
    };
  }
  const peers = analysis.fits.map((design) => design.analysis);
  const byDesign = (tabulate: typeof reliabilityOf) =>
    stacked(
      'design',
      analysis.fits.map(({ label, analysis }) => ({ label, table: tabulate(analysis, peers) })),
    );
  return {
    summary: summaryTable(analysis.result.fits),
    reliability: byDesign(reliabilityOf),
    prediction: byDesign(predictionOf),
    records: stacked(
      'design',
      sets.map(({ label, set }) => ({ label, table: recordsTable(set) })),
    ),
  };
}
