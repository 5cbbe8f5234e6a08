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

const isWearing = (levels: Levels, terms: readonly Term[]): boolean =>
  terms.every(({ covariate }) => covariate(levels) !== Infinity);

/** The mean of a quantity over the time in which a test used up life. It is NaN if it used up none. */
function meanOver(
  { course }: Pick<Test, 'course'>,
  terms: readonly Term[],
  valueOf: (levels: Levels) => number,
): number {
  const wearing = course.spells.filter(({ levels }) => isWearing(levels, terms));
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

/** The levels at which logged motors ended. Under stepped stress they tell of its effect, as the means do. */
const endsOf = (tests: readonly Test[], terms: readonly Term[]): Levels[] =>
  tests.flatMap(({ log }) => (log?.last ? [log.last] : [])).filter((levels) => isWearing(levels, terms));

function hasOneLevel(term: Term, tests: readonly Test[], units: LevelUnits): boolean {
  const { stress, covariate } = term;
  const isLogged = tests.some(({ log }) => log !== null);
  const inCelsius = isTemperature(stress) ? celsiusOf(stress, units) : null;
  const valueOf = inCelsius === null ? covariate : (levels: Levels) => inCelsius(levels[stress.column]!);
  const [lowest, highest] = rangeOf(tests.map((test) => meanOver(test, [term], valueOf)));
  const [lowestEnd, highestEnd] = rangeOf(endsOf(tests, [term]).map(valueOf));
  // A single reading scatters more than a mean does.
  const span = Math.max(highest - lowest, (highestEnd - lowestEnd) / 2);
  if (inCelsius !== null) return span <= (isLogged ? SAME_LOGGED_TEMPERATURE : SAME_TEMPERATURE);
  // The covariate of a power is a logarithm, whose differences are shares already.
  const size = stress.relation === 'power' ? 1 : Math.max(Math.abs(lowest), Math.abs(highest));
  return span <= (isLogged ? SAME_LOGGED_SHARE : 1e-12) * size;
}

function tangledAmong(terms: readonly Term[], tests: readonly Test[]): Term[] {
  const means = tests.map((test) => terms.map(({ covariate }) => meanOver(test, terms, covariate)));
  const ends = endsOf(tests, terms).map((levels) => terms.map(({ covariate }) => covariate(levels)));
  const rows = [...means.filter((row) => !row.includes(NaN)), ...ends];
  // Scatter is measured from the first row.
  const centre = terms.map((_, index) => sumOf(rows.map((row) => row[index]!)) / rows.length);
  return tangledTerms([centre, ...rows], terms.length, MOST_INFLATION).map((index) => terms[index]!);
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
    const steady = terms.find((term) => hasOneLevel(term, among, units));
    const unfixed = steady === undefined ? tangledAmong(terms, among) : [steady];
    const columns = [...new Set(unfixed.map(({ stress }) => stress.column))];
    if (columns.length > 1) throw refusal('stresses_tangled', { columns, among_failures });
    if (columns.length === 0) continue;
    const { column, relation } = unfixed.at(-1)!.stress;
    const example = relation === 'factor' ? null : STRESS_RELATIONS[relation].coefficient.example;
    throw refusal('stress_one_level', { column, relation, example, among_failures });
  }
}
