import {
  ABSOLUTE_ZERO,
  STRESS_RELATIONS,
  type Level,
  type Levels,
  type LevelUnits,
  type Stress,
} from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { celsiusOf, isTemperature, type Course } from './course.ts';

/** One term of ln η. A stress has one, and a factor one for each of its values but the first. */
export interface Term {
  readonly stress: Stress;
  readonly level?: string;
  readonly baseline?: string;
  /** What multiplies the covariate, where the coefficient is given. */
  readonly effect: number | undefined;
  covariate(levels: Levels): number;
}

/** More would leave a bench test with no failure to spare. */
const MOST_FACTOR_VALUES = 12;

/** `New`, `new` and ` NEW` are one value of a factor, and so are 2 and `2.0`. */
export function valueKey(level: Level): string {
  const text = String(level).normalize('NFKC').trim().toLowerCase();
  return /^[+-]?\d+\.\d*$/.test(text) ? String(Number(text)) : text.replace(/\s+/g, ' ');
}

function valuesOf(column: string, courses: readonly Course[]): Map<string, string> {
  const values = new Map<string, string>();
  for (const { spells } of courses) {
    for (const { levels } of spells) {
      const key = valueKey(levels[column]!);
      if (!values.has(key)) values.set(key, String(levels[column]));
    }
  }
  return values;
}

function factorTerms(stress: Stress, tested: readonly Course[], service: Course): Term[] {
  const { column, coefficient } = stress;
  const inTest = valuesOf(column, tested);
  const values = valuesOf(column, [...tested, service]);
  const names = [...values.values()];
  const most = coefficient === undefined ? MOST_FACTOR_VALUES : 2;
  if (values.size > most) throw refusal('too_many_factor_values', { column, values: names.slice(0, 20), most });
  if (coefficient === undefined && values.size > inTest.size) {
    throw refusal('factor_value_untested', { column, value: names.at(-1)!, values: [...inTest.values()] });
  }
  if (coefficient === undefined && values.size === 1) {
    throw refusal('stress_one_level', { column, relation: 'factor', example: null, among_failures: false });
  }
  return [...values].slice(1).map(([key, level]) => ({
    stress,
    level,
    baseline: names[0]!,
    effect: coefficient,
    covariate: (levels) => Number(valueKey(levels[column]!) === key),
  }));
}

function numberTerm(stress: Stress, units: LevelUnits): Term {
  const { column, coefficient } = stress;
  const { covariate, effectOf = Number } = STRESS_RELATIONS[stress.relation];
  const effect = coefficient === undefined ? undefined : effectOf(coefficient);
  if (!isTemperature(stress)) return { stress, effect, covariate: (levels) => covariate(Number(levels[column])) };
  const inCelsius = celsiusOf(stress, units);
  return {
    stress,
    effect,
    covariate(levels) {
      const temperature = inCelsius(levels[column]!);
      if (!(temperature > ABSOLUTE_ZERO))
        throw refusal('temperature_impossible', { temperature, file: null, line: null });
      return covariate(temperature);
    },
  };
}

/** In the order of the stresses. A factor's first value is the first that was tested. */
export const termsOf = (
  stresses: readonly Stress[],
  units: LevelUnits,
  tested: readonly Course[],
  service: Course,
): Term[] =>
  stresses.flatMap((stress) =>
    stress.relation === 'factor' ? factorTerms(stress, tested, service) : numberTerm(stress, units),
  );

export const estimatedAmong = (terms: readonly Term[]): Term[] => terms.filter(({ effect }) => effect === undefined);
