import { STRESS_RELATIONS, type Stress } from '@motorlife/domain';
import { effectOf, GIVEN_FACTORS, levelAt, STEEPEST, WIDEST_EFFECT, type Axis } from './axes.ts';
import type { Point } from './points.ts';

/** Some values that a model's coefficients could take. It gives the log of the rate at which life is then used. */
export interface Probes {
  readonly count: number;
  /** Writes each probe's log of the rate at a position into `logRates`, from `at` on. */
  evaluate(position: readonly number[], logRates: Float64Array, at: number): void;
}

/** Steep effects weigh the few highest levels, and flat ones the bulk of the time. */
const SHARES_OF_STEEPEST = { arrhenius: [0.05, 0.15, 0.4, 1], power: [0.008, 0.05, 0.15, 0.4, 1] };
const SHARES_OF_EITHER_SIGN = [-1, -0.3, 0.3, 1];
const MOST_PROBES = 100;

function spreadOf(points: readonly Point[], axis: number): number {
  const lowest = points.reduce((least, { position }) => Math.min(least, position[axis]!), Infinity);
  const highest = points.reduce((most, { position }) => Math.max(most, position[axis]!), -Infinity);
  return highest - lowest;
}

function effectsToTry({ relation, coefficient }: Stress, spread: number): number[] {
  if (coefficient !== undefined) return GIVEN_FACTORS.map((factor) => effectOf(relation, factor * coefficient));
  if (relation === 'arrhenius' || relation === 'power') {
    return SHARES_OF_STEEPEST[relation].map((share) => share * STEEPEST[relation]!);
  }
  return spread > 0 ? SHARES_OF_EITHER_SIGN.map((share) => (share * WIDEST_EFFECT) / spread) : [0];
}

/** Every choice of one value from each list or, where those are too many, an even scatter of them. */
function choicesFrom(lists: readonly (readonly number[])[]): number[][] {
  const all = lists.reduce((product, { length }) => product * length, 1);
  const step = all > MOST_PROBES ? Math.floor(0.618 * all) | 1 : 1;
  return Array.from({ length: Math.min(all, MOST_PROBES) }, (_, index) => {
    let digits = (all - 1 + index * step) % all;
    return lists.map((list) => {
      const value = list[digits % list.length]!;
      digits = Math.floor(digits / list.length);
      return value;
    });
  });
}

/** The probes of all the models whose stresses lie on these axes. */
export function probesOf(
  axes: readonly Axis[],
  models: readonly (readonly Stress[])[],
  points: readonly Point[],
): Probes {
  const probed = models.map((model) => {
    const terms = model
      .map((stress) => ({ stress, axis: axes.findIndex(({ column }) => column === stress.column) }))
      .filter(({ axis }) => axes[axis]!.scale !== 'names');
    return {
      terms,
      choices: choicesFrom(terms.map(({ stress, axis }) => effectsToTry(stress, spreadOf(points, axis)))),
    };
  });
  return {
    count: probed.reduce((sum, { choices }) => sum + choices.length, 0),
    evaluate(position, logRates, from) {
      let at = from;
      for (const { terms, choices } of probed) {
        const covariates = terms.map(({ stress, axis }) => {
          const covariate = STRESS_RELATIONS[stress.relation].covariate(levelAt(axes[axis]!, position[axis]!));
          // Where a level is 0 no life is used, but the other levels are still worth showing.
          return Number.isFinite(covariate) ? covariate : 0;
        });
        for (const effects of choices) {
          let logRate = 0;
          for (let term = 0; term < effects.length; term++) logRate -= effects[term]! * covariates[term]!;
          logRates[at++] = logRate;
        }
      }
    },
  };
}
