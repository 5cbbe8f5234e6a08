import type { Stratum } from '../likelihood/strata.ts';
import { sumOf } from '../numerics/sums.ts';
import { toSample, type Observation, type Sample } from '../samples/sample.ts';
import { meanCovariates, mixOf, steadily, weigh, type Duty, type WeighedDuty } from './exposure.ts';
import { covariatesOf, type StressModel } from './terms.ts';

/** The units tested under one set of conditions, or one unit whose conditions changed. */
export interface StressGroup<Conditions> {
  /** With a `history`, those at its end. */
  readonly conditions: Conditions;
  readonly history?: Duty<Conditions> | undefined;
  readonly observations: readonly Observation[];
  /** What the likelihood takes in place of `observations`, as in `Fit`. */
  readonly weighted?: readonly Observation[] | undefined;
}

export const dutyOf = <Conditions>({ conditions, history }: StressGroup<Conditions>): Duty<Conditions> =>
  history ?? steadily(conditions);

/** The records with every age multiplied. At a factor of 0 they hold nothing. */
export function stretched(observations: readonly Observation[], factor: number): readonly Observation[] {
  if (factor === 1) return observations;
  if (factor === 0) return [];
  return observations.map(({ time, start, entry, status, count }) => ({
    time: time * factor,
    start: (start ?? 0) * factor,
    entry: (entry ?? 0) * factor,
    status,
    count,
  }));
}

/** A group whose ages the given terms have carried to a mission, with what is left for the estimated ones. */
export interface CarriedGroup extends Omit<Stratum, 'data'> {
  /** What the likelihood takes. */
  readonly sample: Sample;
  /** Over all its time, measured from the reference. */
  readonly meanCovariates: readonly number[];
  /** What turns the log-likelihood of the carried ages into that of the ages as they were recorded. */
  readonly logJacobian: number;
}

/**
 * Undefined for a group that used up no life. Covariates are measured from the first spell of the mission.
 * @param observed the sample of the group's `observations`
 */
export function carry<Conditions>(
  model: StressModel<Conditions>,
  group: StressGroup<Conditions>,
  observed: Sample,
  mission: WeighedDuty<Conditions>,
): CarriedGroup | undefined {
  const { logRate, spells } = weigh(model, dutyOf(group));
  if (spells.length === 0) return undefined;
  const records = stretched(group.weighted ?? group.observations, Math.exp(logRate - mission.logRate));
  const sample = records === group.observations ? observed : toSample(records);
  const exactFailures = sumOf(sample.failed.counts);
  // A motor that is found failed at a standstill failed at some moment of its running, for which the mean rate stands.
  const logRateAtEnd = weigh(model, steadily(group.conditions)).logRate;
  const wasWearing = logRateAtEnd > -Infinity;
  const end = wasWearing ? group.conditions : spells[0]!.conditions;
  const covariates = covariatesOf(model.terms, end, mission.spells[0]!.conditions);
  const mix = mixOf(model, spells, end);
  const isSteady = mix.covariates.every((row) => row.every((covariate) => covariate === 0));
  return {
    sample,
    covariates,
    history: isSteady ? undefined : { ...mix, failuresAtEnd: wasWearing ? exactFailures : 0 },
    meanCovariates: meanCovariates(mix).map((mean, term) => mean + covariates[term]!),
    logJacobian: exactFailures * ((wasWearing ? logRateAtEnd : logRate) - mission.logRate),
  };
}
