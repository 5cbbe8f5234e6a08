import { isCycling, type Cycles, type Levels, type LevelUnits, type Stress } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { accelerationOf, sumOf, type Duty, type StressModel } from '@motorlife/weibull';
import type { Course } from './course.ts';
import { estimatedAmong, termsOf, type Term } from './terms.ts';

/** What all the cycles of a course add to ln η. A symbol, since a column may have any name. */
const CYCLE_LIFE = Symbol('cycle life');

/** The levels of one spell, as the likelihood takes them. */
export type Conditions = Levels & { readonly [CYCLE_LIFE]?: number };

export function stressModelOf(terms: readonly Term[]): StressModel<Conditions> {
  const ofLevels = terms.filter(({ stress }) => !isCycling(stress));
  function given(conditions: Conditions): number {
    let logLife = conditions[CYCLE_LIFE] ?? 0;
    for (const { effect, covariate } of ofLevels) {
      const value = covariate(conditions);
      // At a standstill or with no load, a power uses up no life, be its exponent given or estimated.
      if (value === Infinity) return Infinity;
      logLife += (effect ?? 0) * value;
    }
    return logLife;
  }
  return { terms: estimatedAmong(terms).map(({ covariate }) => covariate), given };
}

/** What each of some cycles uses up, in proportion: count × ΔTⁿ. */
export const cycleDamage = (cycles: readonly Cycles[], { coefficient }: Stress): number[] =>
  cycles.map(({ range, count }) => count * range ** coefficient!);

/** Gives a function that makes the conditions of a moment of a course. */
export function conditionsIn({ cycles }: Course, terms: readonly Term[]): (levels: Levels) => Conditions {
  const cycling = terms.map(({ stress }) => stress).filter(isCycling);
  if (cycling.length === 0) return (levels) => levels;
  const logLives = cycling.map((stress) => -Math.log(sumOf(cycleDamage(cycles.get(stress.column)!, stress))));
  return (levels) => ({ ...levels, [CYCLE_LIFE]: sumOf(logLives) });
}

/** Conditions that use up no life. For a failure under them, the likelihood takes the mean rate of its course. */
export const atRest = (levels: Levels): Conditions => ({ ...levels, [CYCLE_LIFE]: Infinity });

export function dutyOf(course: Course, terms: readonly Term[]): Duty<Conditions> {
  const conditionsOf = conditionsIn(course, terms);
  return course.spells.map(({ levels, hours }) => ({ conditions: conditionsOf(levels), share: hours }));
}

export const usesLife = ({ given }: StressModel<Conditions>, duty: Duty<Conditions>): boolean =>
  duty.some(({ conditions, share }) => share > 0 && given!(conditions) < Infinity);

/** The hours of `service` that one hour of `test` stands for, when every coefficient is given. It is 0 if that uses up no life. */
export function accelerationUnder(
  stresses: readonly Stress[],
  units: LevelUnits,
  test: Course,
  service: Course,
): number {
  const terms = termsOf(stresses, units, [test], service);
  const model = stressModelOf(terms);
  const mission = dutyOf(service, terms);
  if (!usesLife(model, mission))
    throw refusal('service_uses_no_life', { columns: stresses.map(({ column }) => column) });
  return accelerationOf(model, dutyOf(test, terms), mission);
}
