import type { Settings } from '@motorlife/domain';
import { arrhenius, type ArrheniusAnalysis } from './kinds/arrhenius/arrhenius.ts';
import type { Kind } from './kinds/kind.ts';
import { life, type LifeAnalysis } from './kinds/life/life.ts';
import { modes, type ModesAnalysis } from './kinds/modes/modes.ts';
import { stress, type StressAnalysis } from './kinds/stress/stress.ts';

/**
 * Every kind has a `result`, the `model` and `sample` behind its lives, its `records`, and either one `fit` or the
 * `parts` that its lives are combined from.
 */
export type Analysis = LifeAnalysis | ModesAnalysis | ArrheniusAnalysis | StressAnalysis;

/** The kinds of analysis, by the value of the setting `analysis` that asks for each. */
export const KINDS: Readonly<Record<Settings['analysis'], Kind<Analysis>>> = {
  weibull: life,
  modes,
  arrhenius,
  stress,
};

/** Whether the analysis that these settings ask for will have parts, which its export lists in `summary.csv`. */
export const hasParts = (settings: Settings): boolean => KINDS[settings.analysis].hasParts ?? false;
