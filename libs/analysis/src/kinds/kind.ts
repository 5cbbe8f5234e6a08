import type { FittingSettings, RecordSet, Settings } from '@motorlife/domain';
import type { Message } from '@motorlife/messages';
import type { SimulationPlan } from '@motorlife/weibull';
import type { AnalysisOptions } from '../fit/analysis.ts';

/** A setting that one kind needs and no other takes, with the refusals for getting that wrong. */
interface OwnSetting {
  readonly key: keyof FittingSettings;
  readonly whenMissing: Message;
  readonly whenMisplaced: Message;
}

/** One kind of analysis: the settings that it takes, and its run. `summaryOf` in libs/domain reads its result. */
export interface Kind<Analysis> {
  readonly ownSettings: readonly OwnSetting[];
  /** The values that it accepts of a common setting. It takes none of an empty list, and any of a setting left out. */
  readonly accepts: { readonly [Key in keyof FittingSettings]?: readonly FittingSettings[Key][] };
  /** Whether its lives are combined from several fits. */
  readonly hasParts?: true;
  /** The settings have been checked against `ownSettings` and `accepts`. A refusal is an `InputError`. */
  run(set: RecordSet, settings: Settings, options: AnalysisOptions): Analysis;
  /** The Monte Carlo that threads can share. A kind without it simulates inside `run`. */
  planSimulation?(set: RecordSet, settings: Settings): SimulationPlan;
}
