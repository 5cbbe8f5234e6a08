import { STRESS_RELATIONS, type Levels, type LevelUnits } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { sumOf, tangledTerms } from '@motorlife/weibull';
import { SAME_TEMPERATURE } from '../records/test-conditions.ts';
import { celsiusOf, isTemperature } from './course.ts';
import type { Term } from './terms.ts';
import type { Test } from './tests.ts';

/** In °C. Motors on one bench differ by as much, as do their sensors, so it is no sign of a second level. */
const SAME_LOGGED_TEMPERATURE = 5;
/** The same for any other logged stress, as a share of its level. */
const SAME_LOGGED_SHARE = 0.03;
/** Terms whose variances inflate each other by more have a correlation above 0.995, and only scatter sets them apart. */
const MOST_INFLATION = 100;

/** The mean of a quantity over the time in which a test used up life. It is NaN if it used up none. */
export function meanOver(
  { course }: Pick<Test, 'course'>,
  terms: readonly Term[],
  valueOf: (levels: Levels) => number,
): number {
  const wearing = course.spells.filter(({ levels }) => terms.every(({ covariate }) => covariate(levels) !== Infinity));
  return sumOf(wearing.map(({ levels, hours }) => hours * valueOf(levels))) / sumOf(wearing.map(({ hours }) => hours));
}

export function rangeOf(values: readonly number[]): [lowest: number, highest: number] {
  let lowest = Infinity;
  let highest = -Infinity;
  for (const value of values) {
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  return [lowest, highest];
}

function hasOneLevel(term: Term, tests: readonly Test[], units: LevelUnits): boolean {
  const { stress, covariate } = term;
  const isLogged = tests.some(({ log }) => log !== null);
  const spanOf = (valueOf: (levels: Levels) => number) => rangeOf(tests.map((test) => meanOver(test, [term], valueOf)));
  if (isTemperature(stress)) {
    const inCelsius = celsiusOf(stress, units);
    const [lowest, highest] = spanOf((levels) => inCelsius(levels[stress.column]!));
    return highest - lowest <= (isLogged ? SAME_LOGGED_TEMPERATURE : SAME_TEMPERATURE);
  }
  const [lowest, highest] = spanOf(covariate);
  // The covariate of a power is a logarithm, whose differences are shares already.
  const size = stress.relation === 'power' ? 1 : Math.max(Math.abs(lowest), Math.abs(highest));
  return highest - lowest <= (isLogged ? SAME_LOGGED_SHARE : 1e-12) * size;
}

/** Refuses terms that these tests cannot estimate, by name. `failing` are the tests that have a failure. */
export function checkEstimable(
  terms: readonly Term[],
  tests: readonly Test[],
  failing: readonly Test[],
  units: LevelUnits,
): void {
  for (const among of [tests, failing]) {
    const among_failures = among === failing;
    for (const term of terms.filter((candidate) => hasOneLevel(candidate, among, units))) {
      const { column, relation } = term.stress;
      const example = relation === 'factor' ? null : STRESS_RELATIONS[relation].coefficient.example;
      throw refusal('stress_one_level', { column, relation, example, among_failures });
    }
    const rows = among
      .map((test) => terms.map(({ covariate }) => meanOver(test, terms, covariate)))
      .filter((row) => !row.includes(NaN));
    // Scatter is measured from the first row.
    const centre = terms.map((_, index) => sumOf(rows.map((row) => row[index]!)) / rows.length);
    const tangled = tangledTerms([centre, ...rows], terms.length, MOST_INFLATION);
    const columns = [...new Set(tangled.map((index) => terms[index]!.stress.column))];
    if (columns.length > 0) throw refusal('stresses_tangled', { columns, among_failures });
  }
}
