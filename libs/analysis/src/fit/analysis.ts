import type { Levels, LifeRecord, Result } from '@motorlife/domain';
import type { Draws, LifeModel, Lives, Sample } from '@motorlife/weibull';
import type { AnyFit } from '../verdict/subject.ts';

export interface AnalysisOptions {
  /** The engine's version, for the provenance. */
  readonly version: string;
  /** The joined draws of `simulationPlan` for the same records and settings. Without them, Monte Carlo runs inline. */
  readonly simulation?: Draws | undefined;
}

/** The units that were tested under one set of levels, or one logged motor. */
export interface Tested {
  readonly motor: string | null;
  /** As in `TestedResult`. */
  readonly levels: Levels;
  readonly isLogged: boolean;
  /** With the ages as they were recorded. */
  readonly sample: Sample;
  /** The time of the mission that one unit of this test's time stands for. */
  readonly acceleration: number;
}

/** How stresses carried a fit's ages to its mission. */
export interface Carriage {
  /** The mildest first. */
  readonly tests: readonly Tested[];
  /** The model under the mission, but with these columns held at these levels. Null where that uses up no life. */
  modelAt(levels: Levels): LifeModel | null;
  /** For each of the analysis's records: the time of the mission that one unit of its time stands for. */
  accelerations(): ReadonlyMap<LifeRecord, number>;
}

/** One fitted distribution. Only `result` is plain data; the rest serves tables, charts and further questions. */
export interface FitAnalysis<F extends AnyFit = AnyFit> {
  readonly result: Result;
  readonly fit: F;
  /** The fit's model, prepared for the many bounds of charts and tables. A result takes its own from `fit.model`. */
  readonly model: Lives;
  /** Unless `isAsTested`, its ages are carried to the conditions of the model. */
  readonly sample: Sample;
  /** Whether the model describes the units as they were tested. */
  readonly isAsTested: boolean;
  /** Null unless the result has `stress`. */
  readonly carriage: Carriage | null;
  /** As they were given, with failures of every mode. */
  readonly records: readonly LifeRecord[];
  readonly parts: readonly [];
}

/** The fit of one failure mode, or of one design in a comparison. */
export interface LabelledFit {
  readonly label: string;
  readonly analysis: FitAnalysis;
}

/** Every distribution that was fitted: the parts of an analysis or comparison, or its one fit with an empty label. */
export const fitsOf = (
  analysis: FitAnalysis | { readonly fit: null; readonly parts: readonly LabelledFit[] },
): readonly LabelledFit[] => (analysis.fit === null ? analysis.parts : [{ label: '', analysis }]);
