import type { FittingSettings, MonteCarloResult } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import {
  correlationShare,
  drawnValues,
  histogramOf,
  planSimulation,
  simulate,
  spreadOf,
  type Draws,
  type Fit,
} from '@motorlife/weibull';
import { canSimulateCorrelation } from './correlation.ts';
import { percentsOf } from './result-members.ts';

const MOST_UNUSABLE_SHARE = 0.05;

/** Summarizes simulated repeats of the test. It simulates them here unless threads have made the draws. */
export function monteCarlo(
  fit: Fit,
  settings: FittingSettings,
  threadDraws: Draws | undefined,
): { summary: MonteCarloResult; warnings: Message[] } {
  const { iterations, seed, confidence_level } = settings;
  const plan = planSimulation(fit, iterations, seed);
  const draws = threadDraws ?? simulate(plan);
  if (draws.shape.length !== iterations) {
    throw new RangeError(`${draws.shape.length} draws for ${iterations} iterations`);
  }
  const spread = (quantity: Parameters<typeof drawnValues>[1]) =>
    spreadOf(drawnValues(draws, quantity), confidence_level);
  const shapes = drawnValues(draws, 'shape');
  const unusable = iterations - shapes.length;
  const shape = spread('shape');
  const b_lives = percentsOf(settings).map((percent) => ({ percent, ...spread(percent) }));
  const b10 = b_lives.find(({ percent }) => percent === 10)!;
  const summary = {
    iterations,
    seed,
    unusable,
    correlation_p_value:
      fit.correlation === null || !canSimulateCorrelation(fit) ? null : correlationShare(draws, fit.correlation),
    shape,
    scale: spread('scale'),
    mttf: spread('mttf'),
    b_lives,
    histograms: { shape: histogramOf(shapes, shape), b10: histogramOf(drawnValues(draws, 10), b10) },
  };
  const warnings: Message[] = [];
  if (unusable > MOST_UNUSABLE_SHARE * iterations)
    warnings.push(message('many_unusable_iterations', { unusable, iterations }));
  if (plan.schedule?.assumed) warnings.push(message('schedule_assumed', {}));
  return { summary, warnings };
}
