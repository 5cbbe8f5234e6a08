import type { LifeRecord, Result } from '@motorlife/domain';
import type { Draws, Fit, LifeModel, Sample } from '@motorlife/weibull';

export interface AnalysisOptions {
  /** The engine's version, for the provenance. */
  readonly version: string;
  /** The joined draws of `simulationPlan` for the same records and settings. Without them, Monte Carlo runs inline. */
  readonly simulation?: Draws | undefined;
}

/** One fitted distribution. Only `result` is plain data; the rest serves tables, charts and further questions. */
export interface FitAnalysis<F extends Fit = Fit> {
  readonly result: Result;
  readonly fit: F;
  /** The fit's model, prepared for the many bounds of charts and tables. A result takes its own from `fit.model`. */
  readonly model: LifeModel;
  /** Unless `isAsTested`, its ages are carried to the conditions of the model. */
  readonly sample: Sample;
  /** Whether the model describes the units as they were tested. */
  readonly isAsTested: boolean;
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
