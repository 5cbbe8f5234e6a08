import type { Estimate, LifeRecord } from '@motorlife/domain';
import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { testSameShape, toSample } from '@motorlife/weibull';
import type { Fit } from '@motorlife/weibull';
import { certainOfMode, modeOf, UNSPECIFIED_MODE } from './mode-records.ts';

/** From this many failures on, large-sample bounds miss little more often than they say; see docs/validation.md. */
const ENOUGH_FAILURES = 100;

export const isOutside = (value: number | null, { lower, upper }: Estimate): boolean =>
  value !== null && (value < (lower ?? -Infinity) || value > (upper ?? Infinity));

/** Where the bounds of a fit deserve less trust than their confidence level says. `estimates` are by their labels. */
export function boundsCautions({ sample, options, model }: Fit, estimates: readonly [string, Estimate][]): Message[] {
  const { failures } = sample;
  const method = model.boundsMethod;
  const cautions: Message[] = [];
  if (failures < 3 && options.shape === undefined) cautions.push(message('few_failures', { failures }));
  if ((method === 'fisher' || method === 'likelihood_ratio') && failures < ENOUGH_FAILURES) {
    cautions.push(message('approximate_bounds', { method, failures }));
  }
  if (options.method === 'mle') return cautions;
  const quantities = estimates.filter(([, value]) => isOutside(value.estimate, value)).map(([label]) => label);
  return quantities.length === 0 ? cautions : [...cautions, message('estimate_outside_bounds', { quantities })];
}

/** The test runs low in small samples, and the warning asks for another analysis, so the level is strict. */
const CLEARLY_DIFFERENT = 0.01;
const FEWEST_FAILURES_OF_MODE = 3;
/** Each costs a pass over the records. */
const MOST_MODES_TESTED = 4;

/** One line through modes of clearly different shapes is bent where the early B-lives lie. */
export function mixedModeCautions(records: readonly LifeRecord[]): Message[] {
  const failures = new Map<string, number>();
  for (const record of records) {
    if (record.status !== 'suspended') failures.set(modeOf(record), (failures.get(modeOf(record)) ?? 0) + record.count);
  }
  const modes = [...failures]
    .filter(([mode, count]) => mode !== UNSPECIFIED_MODE && count >= FEWEST_FAILURES_OF_MODE)
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_MODES_TESTED)
    .map(([mode]) => mode);
  if (modes.length < 2) return [];
  const test = testSameShape(modes.map((mode) => toSample(certainOfMode(records, mode))));
  return test !== null && test.pValue < CLEARLY_DIFFERENT
    ? [message('modes_differ', { modes, p_value: test.pValue })]
    : [];
}
