import {
  readShapeRange,
  type DefaultsAsMade,
  type FittingSettings,
  type LifeRecord,
  type Result,
} from '@motorlife/domain';
import { refusal, type Message } from '@motorlife/messages';
import type { FitOptions, Observation, Tally } from '@motorlife/weibull';
import { modesIn } from '../records/mode-names.ts';
import { certainOfMode, needsSpreading, recordsOfMode, weightedOfMode } from '../records/mode-records.ts';
import { compoundOf, knownShapeOf } from '../settings/models.ts';
import type { AnyFit } from '../verdict/subject.ts';
import type { Carriage } from './analysis.ts';

/** Turns records into observations of the mode that is fitted. The likelihood takes `weighted` where it is given. */
export type Observe = (records: readonly LifeRecord[]) => {
  readonly observations: readonly Observation[];
  readonly weighted?: readonly Observation[] | undefined;
};

/** What differs between the kinds of analysis that fit one distribution. */
export interface FitMethod<F extends AnyFit = AnyFit> {
  /** Whether the model describes the units as they were tested. */
  readonly isAsTested: boolean;
  fit(records: readonly LifeRecord[], observe: Observe, settings: FittingSettings): F;
  /** What the records say against being fitted together. */
  sampleWarnings(records: readonly LifeRecord[], settings: FittingSettings): Message[];
  /** The survivors, at their ages in the time of the model. Null where the fit does not know those for certain. */
  survivors(fit: F, records: readonly LifeRecord[]): Tally | null;
  /** What the kind adds to the result of every fit. */
  describe?(
    fit: F,
    settings: FittingSettings,
    timeUnit: string,
  ): { members: Partial<Result>; warnings: Message[]; carriage: Carriage };
}

export function fitOptions(settings: FittingSettings & DefaultsAsMade): FitOptions {
  const { estimation_method: method, ranks, ties, bounds, confidence_level: level, sides, shape_range } = settings;
  return {
    method,
    ranks,
    ties,
    bounds,
    defaultBounds: settings.default_bounds,
    family: settings.distribution === 'lognormal' ? 'lognormal' : undefined,
    shape: knownShapeOf(settings),
    shapeRange: shape_range === undefined ? undefined : readShapeRange(shape_range),
    confidence: { level, sides },
  };
}

/** Fits the mode of the settings, or all failures. Records that give no estimate are refused with an `InputError`. */
export function fitRecords<F extends AnyFit = AnyFit>(
  method: FitMethod<F>,
  records: readonly LifeRecord[],
  settings: FittingSettings,
): F {
  const { mode } = settings;
  if (needsSpreading(records, mode) && (compoundOf(settings) || records.some(({ entry }) => entry))) {
    throw refusal('inspected_modes_too_complex', {});
  }
  // Failures that a model has spread can seem to tell a shape that the records do not. This fit refuses such records.
  if (needsSpreading(records, mode) && modesIn(records).includes(mode)) {
    method.fit(records, (group) => ({ observations: certainOfMode(group, mode) }), settings);
  }
  const observe: Observe = (group) => ({
    observations: recordsOfMode(group, mode),
    weighted: weightedOfMode(group, { mode, shape: knownShapeOf(settings) }),
  });
  return method.fit(records, observe, settings);
}
