import {
  evenlyChosen,
  isCycling,
  MOST_TESTS_LISTED,
  type Level,
  type Levels,
  type StressResult,
  type TermResult,
} from '@motorlife/domain';
import { sumOf } from '@motorlife/weibull';
import { accelerationsOf, type CarriedFit } from '../stress/carried-fit.ts';
import { linearityOf } from '../stress/checks.ts';
import { hoursIn } from '../stress/course.ts';
import { missionResult } from '../stress/mission-result.ts';
import { cycleDamage, dutyOf, stressModelOf, usesLife } from '../stress/model.ts';
import { temperatureIndex } from '../stress/temperature-index.ts';
import { estimatedAmong } from '../stress/terms.ts';
import type { Test } from '../stress/tests.ts';
import type { Carriage } from './analysis.ts';
import { countsOf, testResult } from './result-members.ts';

function termResults({ terms, coefficients, testWithout }: CarriedFit): TermResult[] {
  const estimated = estimatedAmong(terms);
  return terms.map((term) => {
    const { stress, level, baseline } = term;
    const { column, relation, coefficient: given } = stress;
    const index = estimated.indexOf(term);
    return {
      column,
      relation,
      ...(level !== undefined && { level, baseline }),
      coefficient: given === undefined ? coefficients[index]! : { estimate: given, lower: null, upper: null },
      assumed: given !== undefined,
      p_value: given === undefined ? (testWithout([index])?.pValue ?? null) : null,
    };
  });
}

/** What stands for a logged course: each column's mean, and of cycles the range that did the most damage. */
function typicalLevels({ course: { spells, cycles }, log }: Test, { setup: { stresses } }: CarriedFit): Levels {
  if (log === null) return spells[0]!.levels;
  const levels = new Map<string, Level>();
  for (const stress of stresses.filter(isCycling)) {
    const counted = cycles.get(stress.column)!;
    const damage = cycleDamage(counted, stress);
    levels.set(stress.column, counted[damage.indexOf(Math.max(...damage))]?.range ?? 0);
  }
  for (const { column, relation } of stresses.filter((stress) => !isCycling(stress))) {
    const first = spells[0]!.levels[column]!;
    const sizeOf = (level: Level) => (relation === 'power' ? Math.abs(Number(level)) : Number(level));
    const isSteady = spells.every((spell) => spell.levels[column] === first);
    const total = sumOf(spells.map((spell) => spell.hours * sizeOf(spell.levels[column]!)));
    levels.set(column, isSteady ? first : total / hoursIn(spells));
  }
  return Object.fromEntries(levels);
}

/** What a stress fit adds to its result, and what charts ask of it. */
export function describeCarriage(fit: CarriedFit, timeUnit: string): { stress: StressResult; carriage: Carriage } {
  const { setup, terms, groups } = fit;
  const { service, units } = setup;
  const tests = setup.tests.map((test, index) => ({
    motor: test.records.length === 1 ? test.records[0]!.motor : null,
    levels: typicalLevels(test, fit),
    isLogged: test.log !== null,
    unreadHours: test.log?.unreadHours ?? 0,
    sample: groups[index]!.sample,
    acceleration: groups[index]!.acceleration,
  }));
  tests.sort((a, b) => a.acceleration - b.acceleration);
  const temperature_index = temperatureIndex(fit, timeUnit);
  const stress: StressResult = {
    terms: termResults(fit),
    units,
    mission: missionResult(fit),
    tests: evenlyChosen(tests, MOST_TESTS_LISTED).map(
      ({ motor, levels, isLogged, unreadHours, sample, acceleration }) => ({
        motor,
        levels,
        is_logged: isLogged,
        sample: countsOf(sample),
        time: sample.longest,
        acceleration_factor: acceleration,
        ...(unreadHours > 0 && { unread_hours: unreadHours }),
      }),
    ),
    test_count: tests.length,
    common_shape: testResult(fit.commonShape),
    linearity: testResult(linearityOf(fit)),
    ...(temperature_index && { temperature_index }),
  };
  function modelAt(held: Levels) {
    const spells = service.spells.map((spell) => ({ ...spell, levels: { ...spell.levels, ...held } }));
    const duty = dutyOf({ ...service, spells }, terms);
    return usesLife(stressModelOf(terms), duty) ? fit.modelUnder(duty) : null;
  }
  return { stress, carriage: { tests, modelAt, accelerations: () => accelerationsOf(fit) } };
}
