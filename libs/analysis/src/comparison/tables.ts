import { predictionTable, reliabilityRow, timesOf } from '../fit/tables.ts';
import { leadingMode, systemPredictionTable } from '../kinds/modes/system-tables.ts';
import type { Design } from './design.ts';

/** Each design's rows of `reliability_table.csv` and `prediction.csv`. All have the same times, ages and horizons. */
export function comparisonTables(designs: readonly Pick<Design, 'label' | 'analysis'>[]) {
  const leadersAt = (percent: number) =>
    designs.map(({ analysis }) => (analysis.fit === null ? leadingMode(analysis, percent) : analysis));
  const times = [...new Set(leadersAt(99).flatMap(({ fit }) => timesOf(fit)))].sort((a, b) => a - b);
  const peers = leadersAt(50);
  return designs.map(({ label, analysis }) => ({
    design: label,
    result: analysis.result,
    reliability: times.map((time) => reliabilityRow(time, analysis.model)),
    prediction: analysis.fit === null ? systemPredictionTable(analysis, peers) : predictionTable(analysis, peers),
  }));
}
