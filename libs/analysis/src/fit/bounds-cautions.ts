import type { Estimate, Result } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import { isCompound, type AnyFit } from '../verdict/subject.ts';

/** From this many failures on, large-sample bounds miss little more often than they say; see docs/validation.md. */
const ENOUGH_FAILURES = 100;

type Estimates = Pick<Result, 'shape' | 'scale' | 'mttf' | 'b_lives'>;

export const isOutside = (value: number | null, { lower, upper }: Estimate): boolean =>
  value !== null && (value < (lower ?? -Infinity) || value > (upper ?? Infinity));

function labelsOutsideBounds({ shape, scale, mttf, b_lives }: Estimates): string[] {
  const lives = b_lives.map((life) => [`B${life.percent}`, life] as const);
  const labelled = [['β', shape], ['η', scale], ['MTTF', mttf], ...lives] as const;
  return labelled.filter(([, value]) => isOutside(value.estimate, value)).map(([label]) => label);
}

/** Warns where the bounds of a fit deserve less trust than their confidence level says. */
export function boundsCautions(fit: AnyFit, estimates: Estimates): Message[] {
  const { sample, options, model } = fit;
  const { failures } = sample;
  if (isCompound(fit)) {
    return failures < ENOUGH_FAILURES
      ? [message('compound_small_sample', { distribution: fit.distribution, failures })]
      : [];
  }
  const method = model.boundsMethod;
  const cautions: Message[] = [];
  if (failures < 3 && (options.shape ?? options.shapeRange) === undefined)
    cautions.push(message('few_failures', { failures }));
  if ((method === 'fisher' || method === 'likelihood_ratio') && failures < ENOUGH_FAILURES) {
    cautions.push(message('approximate_bounds', { method, failures }));
  }
  // The bounds come from the likelihood, so only a regression's estimates can fall outside them.
  const quantities = options.method === 'mle' ? [] : labelsOutsideBounds(estimates);
  if (quantities.length > 0) cautions.push(message('estimate_outside_bounds', { quantities }));
  return cautions;
}
