import type { Analysis, Comparison } from '@motorlife/analysis';
import { CHARTS, type ChartName, type ChartOptions, type Spec } from '@motorlife/charts';
import type { KeptFit } from '@motorlife/evidence';
import { asStale } from '@motorlife/export/content';
import type { Tools } from '../../platform/threads/task.ts';
import { revive, reviveWithHistograms } from './revive.ts';

export interface ChartRequest extends ChartOptions {
  readonly kind: ChartName;
}

/** Null if the chart has nothing to show for this analysis. */
export function chartOf(analysis: Analysis | Comparison, { kind, ...options }: ChartRequest): Spec | null {
  return CHARTS[kind](analysis, options);
}

/** A task: one chart of a stored fit. */
export async function fitChart(
  { fit, chart, isStale }: { fit: KeptFit; chart: ChartRequest; isStale: boolean },
  { store }: Tools,
): Promise<Spec | null> {
  const reviveFor = chart.kind.startsWith('monte_carlo') ? reviveWithHistograms : revive;
  const analysis = await reviveFor(fit, store);
  return chartOf(isStale ? asStale(analysis) : analysis, chart);
}
