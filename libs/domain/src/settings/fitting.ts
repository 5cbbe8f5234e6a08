import { LANGUAGES } from '@motorlife/messages';
import * as z from 'zod/mini';
import { isConfidenceLevel, readEquivalent, readTarget } from './target.ts';
import { choice, list, number, parsed, ratio, text, toNumber, truth } from './values.ts';

const MAX_ITERATIONS = 10_000_000;

export const whole = (allowed: string, least: number, most: number) =>
  number(allowed, (value) => Number.isInteger(value) && value >= least && value <= most);

/** The text is kept as it was written, so that settings parse to themselves. */
const readable = (allowed: string, read: (text: string) => unknown) =>
  parsed(allowed, (value) => (typeof value === 'string' && read(value) !== undefined ? value.trim() : undefined));

const percent = parsed('> 0 … < 100 (%)', (value) => {
  const share = toNumber(typeof value === 'string' ? value.replace(/%\s*$/, '') : value);
  return share > 0 && share < 100 ? share : undefined;
});
const numbers = <T extends z.ZodMiniType<number>>(item: T) =>
  z._default(list(item).check(z.maxLength(100, '≤ 100 ×')), []);

const oneTarget = readable('b10=5000, r90=5000, b10=200000km, r90c80=5000 (C: 50 … 99)', readTarget);
const targets = z.pipe(
  list(oneTarget).check(z.maxLength(100, '≤ 100 ×')),
  z.transform((texts): string | string[] | undefined => (texts.length > 1 ? texts : texts[0])),
);

/** How records become a result. These belong to an analysis. */
export const fittingSchema = z.object({
  analysis: z._default(choice(['weibull', 'modes', 'arrhenius']), 'weibull'),
  use_temperature: z.optional(number('-100 … 500 (°C)', (celsius) => celsius >= -100 && celsius <= 500)),
  confidence_level: z._default(ratio('0.50 … 0.99 (50% … 99%)', isConfidenceLevel), 0.9),
  sides: z._default(choice(['two', 'lower']), 'two'),
  estimation_method: z._default(choice(['mle', 'rr', 'rry']), 'mle'),
  ranks: z._default(choice(['benard', 'exact']), 'benard'),
  ties: z._default(choice(['each', 'highest']), 'each'),
  bounds: z.optional(choice(['conditional', 'likelihood_ratio', 'fisher'])),
  shape: z.optional(number('0.05 … 100', (shape) => shape >= 0.05 && shape <= 100)),
  mode: z.optional(text('NAME')),
  b_life: numbers(percent),
  age: numbers(number('≥ 0', (age) => age >= 0 && age < 1e100)),
  horizon: numbers(number('> 0', (horizon) => horizon > 0 && horizon < 1e100)),
  target: z.optional(targets),
  equivalent: z.optional(readable('km=40, years=0.002, years=1/500', readEquivalent)),
  monte_carlo: z._default(truth(), false),
  iterations: z._default(whole('1 … 10000000', 1, MAX_ITERATIONS), 10_000),
  seed: z._default(whole('0 … 4294967295', 0, 2 ** 32 - 1), 1),
  language: z._default(choice(LANGUAGES), 'en'),
});

export type FittingSettings = z.output<typeof fittingSchema>;
