import { isCycling, STRESS_RELATIONS, type Levels } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import { damageShares, sumOf, type RatioTest } from '@motorlife/weibull';
import { hasFailure, type CarriedFit } from './carried-fit.ts';
import { celsiusOf, isTemperature, levelColumnsOf, type Course } from './course.ts';
import { rangeOf } from './estimable.ts';
import { dutyOf } from './model.ts';
import { estimatedAmong, type Term } from './terms.ts';

/** A test of the model whose p-value is below this gives a warning. */
export const SIGNIFICANCE = 0.05;
/** Use that is more than this many °C below the coolest test with a failure gives a warning. */
export const FAR_BELOW = 50;
/** So does another stress that changes life by more than this factor beyond the tests. It is about what those 50 °C do. */
const FAR_FACTOR = 20;
/** Equal results at each level give a coefficient of 0 but for rounding, whose sign must decide no verdict. */
export const LEAST_COEFFICIENT = 1e-9;

/** With hardly more failures than tests, a free scale for each test fits far too well to be a fair rival. */
export function linearityOf({ linearity, setup, sample }: CarriedFit): RatioTest | null {
  return sample.failures >= 2 * setup.tests.filter(hasFailure).length ? linearity : null;
}

/** The mean of a quantity over a course, with each spell weighed by the life that it uses up. */
function meanByDamage({ fitted, terms }: CarriedFit, course: Course, valueOf: (levels: Levels) => number): number {
  const damage = damageShares(fitted, dutyOf(course, terms));
  return sumOf(course.spells.map(({ levels }, index) => (damage[index] ? damage[index] * valueOf(levels) : 0)));
}

const rounded = (level: number): number => Number(level.toPrecision(3));

function extrapolationOf(term: Term, effect: number, fit: CarriedFit): Message[] {
  const { stress, covariate } = term;
  const { column } = stress;
  const { tests, service, units } = fit.setup;
  const failing = tests.filter(hasFailure);
  if (failing.length === 0 || stress.relation === 'factor' || isCycling(stress)) return [];
  function spanOf(valueOf: (levels: Levels) => number) {
    const [lowest, highest] = rangeOf(failing.map(({ course }) => meanByDamage(fit, course, valueOf)));
    return { use: meanByDamage(fit, service, valueOf), lowest, highest };
  }
  if (isTemperature(stress)) {
    const inCelsius = celsiusOf(stress, units);
    const { use, lowest } = spanOf((levels) => inCelsius(levels[column]!));
    if (lowest - use > FAR_BELOW)
      return [message('far_extrapolation', { use_temperature: rounded(use), coolest: rounded(lowest) })];
  }
  const { use, lowest, highest } = spanOf((levels) => effect * covariate(levels));
  const beyond = Math.max(isTemperature(stress) ? 0 : use - highest, lowest - use);
  return beyond > Math.log(FAR_FACTOR)
    ? [message('far_extrapolation', { column, factor: rounded(Math.exp(beyond)) })]
    : [];
}

/** The extrapolation assumes one failure mechanism at every level. These warnings are the signs against that. */
export function mechanismWarnings(fit: CarriedFit): Message[] {
  const { terms, coefficients, commonShape, setup } = fit;
  const estimated = estimatedAmong(terms);
  const effectOf = (term: Term) => term.effect ?? coefficients[estimated.indexOf(term)]!.estimate!;
  const warnings: Message[] = [];
  for (const term of estimated) {
    const { column, relation } = term.stress;
    const coefficient = effectOf(term);
    if (!STRESS_RELATIONS[relation].isHarmful || coefficient >= LEAST_COEFFICIENT) continue;
    if (relation === 'arrhenius')
      warnings.push(message('heat_does_not_shorten_life', { activation_energy_ev: coefficient }));
    else warnings.push(message('stress_does_not_shorten_life', { column, coefficient }));
  }
  const columns = levelColumnsOf(setup.stresses);
  if (commonShape !== null && commonShape.pValue < SIGNIFICANCE) {
    warnings.push(message('shape_varies_with_temperature', { p_value: commonShape.pValue, columns }));
  }
  // Two tests that a given coefficient does not join show no bend. The verdict tests that coefficient itself.
  const linearity = setup.tests.filter(hasFailure).length > 2 ? linearityOf(fit) : null;
  if (linearity !== null && linearity.pValue < SIGNIFICANCE) {
    warnings.push(message('arrhenius_line_bends', { p_value: linearity.pValue, columns }));
  }
  return [...warnings, ...terms.flatMap((term) => extrapolationOf(term, effectOf(term), fit))];
}

/** Sorting the records can turn a given factor round, so the result says which way it was taken. */
export const factorCautions = ({ terms }: CarriedFit): Message[] =>
  terms.flatMap(({ stress: { column }, level, baseline, effect }) =>
    level === undefined || effect === undefined
      ? []
      : message('factor_given_by_order', { column, level, baseline: baseline!, ratio: Math.exp(effect) }),
  );
