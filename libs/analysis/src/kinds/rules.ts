import type { FittingSettings } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import type { Accepted } from '../settings/model-rules.ts';

/** A setting that one kind needs and no other takes, with the refusals for getting that wrong. */
interface OwnSetting {
  readonly key: keyof FittingSettings;
  readonly whenMissing: Message;
  readonly whenMisplaced: Message;
}

export interface KindRules {
  readonly ownSettings: readonly OwnSetting[];
  readonly accepts: Accepted;
}

const ARRHENIUS_RULES: KindRules = {
  ownSettings: [
    {
      key: 'use_temperature',
      whenMissing: message('arrhenius_needs_use_temperature', {}),
      whenMisplaced: message('use_temperature_needs_arrhenius', {}),
    },
  ],
  accepts: {
    estimation_method: ['mle'],
    bounds: ['adjusted', 'likelihood_ratio', 'fisher'],
    shape: [],
    monte_carlo: [],
    distribution: ['lognormal'],
    shape_range: [],
    stress: [],
    use: [],
    mission: [],
    modes: [],
  },
};

/** The settings that each kind takes. They are apart from its run, so that a form can ask them without the engine. */
export const KIND_RULES: Readonly<Record<FittingSettings['analysis'], KindRules>> = {
  weibull: { ownSettings: [], accepts: { stress: [], modes: [] } },
  modes: { ownSettings: [], accepts: { mode: [] } },
  arrhenius: ARRHENIUS_RULES,
  stress: { ownSettings: [], accepts: { modes: [] } },
};
