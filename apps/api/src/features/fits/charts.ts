import type { Analysis, Comparison } from '@motorlife/analysis';
import { CHARTS, type ChartName, type ChartOptions, type Spec } from '@motorlife/charts';
import type { KeptFit } from '@motorlife/evidence';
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
  { fit, chart }: { fit: KeptFit; chart: ChartRequest },
  { store }: Tools,
): Promise<Spec | null> {
  const reviveFor = chart.kind.startsWith('monte_carlo') ? reviveWithHistograms : revive;
  return chartOf(await reviveFor(fit, store), chart);
}
