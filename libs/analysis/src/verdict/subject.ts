import type { CompoundFit, Fit, Lives, Sample } from '@motorlife/weibull';

export type AnyFit = Fit | CompoundFit;

export const isCompound = (fit: AnyFit): fit is CompoundFit => 'distribution' in fit;

/** Whether a fit knows each unit's age in the time of its model, as it does unless it estimates a stress term. */
export const hasTrueAges = (fit: AnyFit): boolean => isCompound(fit) || fit.mission === undefined;

/** A known β, with the failures of every mode at their true ages in the time of the model that has that β. */
export interface KnownShape {
  readonly shape: number;
  readonly sample: Sample;
}

/** What a target is judged on: one fit, or the whole motor from the fits of its modes. */
export interface Subject {
  readonly model: Lives;
  /** Under stresses, its ages are carried to the mission. */
  readonly sample: Sample;
  readonly fits: readonly AnyFit[];
  /** The mode of each fit. It is undefined for the one fit of an analysis. */
  readonly modes: readonly (string | undefined)[];
  /** One for each fit, where all have one. Only then does the bound of a plan apply. */
  readonly knownShapes: readonly KnownShape[] | null;
}

export function subjectOf(fit: AnyFit): Subject {
  const { model, sample } = fit;
  const { shape } = fit.options;
  const knownShapes = shape !== undefined && hasTrueAges(fit) ? [{ shape, sample }] : null;
  return { model, sample, fits: [fit], modes: [undefined], knownShapes };
}
