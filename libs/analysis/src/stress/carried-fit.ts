import type { LevelUnits, LifeRecord, Mission, Stress } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { fitStress, type FitOptions, type Observation, type StressFit, type StressGroup } from '@motorlife/weibull';
import type { Course } from './course.ts';
import { atRest, conditionsIn, dutyOf, stressModelOf, usesLife, type Conditions } from './model.ts';
import { estimatedAmong, termsOf, type Term } from './terms.ts';
import { placeOf, type Test } from './tests.ts';

/** A test with its records as observations of the mode that is fitted. */
export interface ObservedTest extends Test {
  readonly observations: readonly Observation[];
  readonly weighted?: readonly Observation[] | undefined;
}

/** What was tested, and what it is carried to. */
export interface Setup {
  readonly stresses: readonly Stress[];
  readonly units: LevelUnits;
  readonly tests: readonly ObservedTest[];
  readonly service: Course;
  readonly mission: Mission | undefined;
}

/** A stress fit with what it was made from. Its `groups` are in the order of the setup's tests. */
export interface CarriedFit extends StressFit<Conditions> {
  readonly setup: Setup;
  readonly terms: readonly Term[];
}

export const hasFailure = ({ observations }: ObservedTest): boolean =>
  observations.some(({ status, count }) => status !== 'suspended' && count > 0);

export const termsOfSetup = ({ stresses, units, tests, service }: Setup): Term[] =>
  termsOf(
    stresses,
    units,
    tests.map(({ course }) => course),
    service,
  );

function groupOf(
  { course, log, observations, weighted }: ObservedTest,
  terms: readonly Term[],
): StressGroup<Conditions> {
  const { levels } = course.spells[0]!;
  if (log === null) return { conditions: levels, observations, weighted };
  const conditions = log.last === null ? atRest(levels) : conditionsIn(course, terms)(log.last);
  return { conditions, history: dutyOf(course, terms), observations, weighted };
}

/**
 * Undefined where the failures fix no estimate.
 * @param check refuses the estimated terms that the tests cannot carry, once the rest has been found sound
 */
export function fitCarried(
  setup: Setup,
  options: FitOptions,
  check?: (estimated: readonly Term[]) => void,
): CarriedFit | undefined {
  const { stresses, tests, service } = setup;
  const terms = termsOfSetup(setup);
  const model = stressModelOf(terms);
  const mission = dutyOf(service, terms);
  const columns = stresses.map(({ column }) => column);
  if (!usesLife(model, mission)) throw refusal('service_uses_no_life', { columns });
  const idle = tests.filter(({ course }) => !usesLife(model, dutyOf(course, terms)));
  const failedIdle = idle.find(hasFailure)?.records.find(({ status }) => status !== 'suspended');
  if (failedIdle !== undefined) throw refusal('failed_without_wear', { columns, ...placeOf(failedIdle) });
  if (idle.length === tests.length) throw refusal('tests_use_no_life', { columns });
  if (model.terms.length > 0) check?.(estimatedAmong(terms));
  const groups = tests.map((test) => groupOf(test, terms));
  const fit = fitStress(groups, model, mission, options);
  return fit && { ...fit, setup, terms };
}

/** The time of the mission that one unit of each record's time stands for. */
export function accelerationsOf({ setup, groups }: CarriedFit): Map<LifeRecord, number> {
  const accelerations = new Map<LifeRecord, number>();
  for (const [index, { records }] of setup.tests.entries()) {
    for (const record of records) accelerations.set(record, groups[index]!.acceleration);
  }
  return accelerations;
}

/** The records with every age multiplied, but for those that then have none. */
export function carried(records: readonly LifeRecord[], factorOf: (record: LifeRecord) => number): LifeRecord[] {
  return records.flatMap((record) => {
    const factor = factorOf(record);
    const { time, start, entry } = record;
    return factor === 0
      ? []
      : { ...record, time: time * factor, start: start && start * factor, entry: entry && entry * factor };
  });
}
