import { fitsOf } from '@motorlife/analysis';
import type { Analysis, Comparison } from '@motorlife/analysis';
import * as charts from '@motorlife/charts';
import type { ChartOptions, Spec } from '@motorlife/charts';
import type { KeptFit } from '@motorlife/evidence';
import type { Tools } from '../../platform/threads/task.ts';
import { revive } from './revive.ts';

export type ChartKind =
  | 'probability'
  | 'reliability'
  | 'hazard'
  | 'density'
  | 'contour'
  | 'lives'
  | 'arrhenius'
  | 'monte_carlo_shape'
  | 'monte_carlo_b10';
export interface ChartRequest extends ChartOptions {
  readonly kind: ChartKind;
}

/** Null if the chart has nothing to show for this analysis. */
export function chartOf(analysis: Analysis | Comparison, { kind, ...options }: ChartRequest): Spec | null {
  const subject = charts.subjectOf(analysis, options.language);
  const single = analysis.fit === null ? null : analysis;
  const first = fitsOf(analysis)[0]!.analysis;
  const draw = {
    probability: () =>
      charts.probabilityChart(single ? charts.temperaturesOf(single, options.language) : subject, options),
    reliability: () => charts.reliabilityChart(subject, options),
    hazard: () => charts.hazardChart(subject, options),
    density: () => charts.densityChart(subject, options),
    contour: () => charts.contourChart(subject, options),
    lives: () =>
      charts.livesChart(
        subject,
        first.result.b_lives.map(({ percent }) => percent),
        options,
      ),
    arrhenius: () => single && charts.arrheniusChart(single, options),
    monte_carlo_shape: () => single && charts.monteCarloChart(single, 'shape', options),
    monte_carlo_b10: () => single && charts.monteCarloChart(single, 10, options),
  };
  return draw[kind]();
}

/** A task. */
export async function fitChart(
  { fit, chart }: { fit: KeptFit; chart: ChartRequest },
  { store }: Tools,
): Promise<Spec | null> {
  return chartOf(await revive(fit, store, chart.kind.startsWith('monte_carlo')), chart);
}
