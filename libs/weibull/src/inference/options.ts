import type { BoundsMethod, EstimationMethod } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import type { Family } from '../distributions/family.ts';
import { LOGNORMAL } from '../distributions/lognormal.ts';
import { WEIBULL } from '../distributions/weibull.ts';
import type { RankOptions } from '../nonparametric/ranks.ts';
import type { ShapeRange } from './bounds/shape-range.ts';
import type { Confidence } from './confidence.ts';

/** Plain data, which can be sent to another thread. */
export interface FitOptions extends RankOptions {
  /** By default the Weibull, which alone takes a `shape`, a `shapeRange`, a regression or conditional bounds. */
  readonly family?: 'weibull' | 'lognormal' | undefined;
  readonly method: EstimationMethod;
  /** By default those of the assumed shape or range; else `conditional` where that applies; else `adjusted`. */
  readonly bounds?: Exclude<BoundsMethod, 'chi_square' | 'shape_range'> | undefined;
  /** Takes the place of `adjusted` as the default, for a stored fit that was made with it. */
  readonly defaultBounds?: 'likelihood_ratio' | undefined;
  /** A known β. */
  readonly shape?: number | undefined;
  readonly shapeRange?: ShapeRange | undefined;
  readonly confidence: Confidence;
}

export const familyOf = ({ family }: Pick<FitOptions, 'family'>): Family =>
  family === 'lognormal' ? LOGNORMAL : WEIBULL;

/** Refuses options that do not go together, or not with failures that were found at inspections. */
export function checkFitOptions({ method, bounds, shape }: FitOptions, hasIntervals: boolean): void {
  if (hasIntervals && method !== 'mle') throw refusal('intervals_need_mle', { method });
  if (hasIntervals && bounds === 'conditional') throw refusal('intervals_not_conditional', {});
  if (shape === undefined) return;
  const conflictWith = (second: string) => refusal('settings_conflict', { first: '--shape', second });
  if (method !== 'mle') throw conflictWith(`--estimation-method ${method}`);
  const allowsBounds = bounds === 'likelihood_ratio' && hasIntervals;
  if (bounds !== undefined && !allowsBounds) throw conflictWith(`--bounds ${bounds}`);
}

/** Refuses the methods that need each unit to have been watched from new. */
export function checkWithEntries({ method, bounds }: FitOptions): void {
  if (method !== 'mle') throw refusal('entries_rule_out', { second: `--estimation-method ${method}` });
  if (bounds === 'conditional') throw refusal('entries_rule_out', { second: `--bounds ${bounds}` });
}
