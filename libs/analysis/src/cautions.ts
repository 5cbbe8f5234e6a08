import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Estimate, Fit } from '@motorlife/weibull';
import type { LifeRecord } from './record.ts';

/** Test temperatures this close, in °C, count as one: a chamber's reading wanders by as much. */
export const SAME_TEMPERATURE = 2;

/** From this many failures on, large-sample bounds miss little more often than they say; see docs/validation.md. */
const ENOUGH_FAILURES = 100;

/** The lowest and highest test temperature, or null if the records have none. */
export function temperatureRange(records: readonly LifeRecord[]): { lowest: number; highest: number } | null {
  let [lowest, highest] = [Infinity, -Infinity];
  for (let i = 0; i < records.length; i++) {
    const { temperature } = records[i]!;
    if (temperature === null) continue;
    lowest = Math.min(lowest, temperature);
    highest = Math.max(highest, temperature);
  }
  return lowest <= highest ? { lowest, highest } : null;
}

export function poolingCautions(records: readonly LifeRecord[]): Message[] {
  const range = temperatureRange(records);
  return range !== null && range.highest - range.lowest > SAME_TEMPERATURE
    ? [message('pooled_temperatures', range)]
    : [];
}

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
