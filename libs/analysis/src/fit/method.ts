import type { DefaultsAsMade, FittingSettings, LifeRecord, Result } from '@motorlife/domain';
import type { Message } from '@motorlife/messages';
import type { Fit, FitOptions, Observation } from '@motorlife/weibull';
import { modesIn } from '../records/mode-names.ts';
import { certainOfMode, needsSpreading, recordsOfMode, weightedOfMode } from '../records/mode-records.ts';

/** Turns records into observations of the mode that is fitted. The likelihood takes `weighted` where it is given. */
export type Observe = (records: readonly LifeRecord[]) => {
  readonly observations: readonly Observation[];
  readonly weighted?: readonly Observation[] | undefined;
};

/** What differs between the kinds of analysis that fit one distribution. */
export interface FitMethod<F extends Fit> {
  /** Whether the model describes the units as they were tested. Only then can it say what the survivors will do. */
  readonly isAsTested: boolean;
  fit(records: readonly LifeRecord[], observe: Observe, settings: FittingSettings): F;
  /** What the records say against being fitted together. */
  sampleWarnings(records: readonly LifeRecord[], settings: FittingSettings): Message[];
  /** What the kind adds to the result of every fit. */
  describe?(fit: F, settings: FittingSettings): { members: Partial<Result>; warnings: Message[] };
}

export function fitOptions(settings: FittingSettings & DefaultsAsMade): FitOptions {
  const { estimation_method: method, ranks, ties, bounds, shape, confidence_level: level, sides } = settings;
  return { method, ranks, ties, bounds, defaultBounds: settings.default_bounds, shape, confidence: { level, sides } };
}

/** Fits the mode of the settings, or all failures. Records that give no estimate are refused with an `InputError`. */
export function fitRecords<F extends Fit>(
  method: FitMethod<F>,
  records: readonly LifeRecord[],
  settings: FittingSettings,
): F {
  const { mode } = settings;
  // Failures that a model has spread can seem to tell a shape that the records do not. This fit refuses such records.
  if (needsSpreading(records, mode) && modesIn(records).includes(mode)) {
    method.fit(records, (group) => ({ observations: certainOfMode(group, mode) }), settings);
  }
  const observe: Observe = (group) => ({
    observations: recordsOfMode(group, mode),
    weighted: weightedOfMode(group, settings),
  });
  return method.fit(records, observe, settings);
}
