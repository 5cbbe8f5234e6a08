import { compare } from '@motorlife/analysis';
import { parseSettings } from '@motorlife/domain';
import {
  complete,
  fleet,
  inspected,
  randomlySuspended,
  runInspectedTest,
  runTest,
  stoppedAtFailure,
  stoppedAtTime,
  type TestDesign,
} from './designs.ts';
import { highest, percent, rowOf, type Section } from './section.ts';
import { anyShape, DEFAULTS, OPTIONS, resultOf, setOf, shares, trueLife } from './trials.ts';

const COMPARED: readonly (readonly [string, ...TestDesign[]])[] = [
  ['5 and 5 motors, all failed', complete(5), complete(5)],
  ['10 and 10 motors, stopped at failure 4', stoppedAtFailure(10, 4), stoppedAtFailure(10, 4)],
  ['12 and 12 motors, stopped at the true B50', stoppedAtTime(12, 50), stoppedAtTime(12, 50)],
  ['5 all failed, and 15 half suspended', complete(5), randomlySuspended(15)],
  ['three designs of 8 motors, all failed', complete(8), complete(8), complete(8)],
];

export function comparisons(tests: number): Section {
  const measured = COMPARED.map(([name, ...designs]) =>
    shares(name, tests, (uniform) => {
      const shape = anyShape(uniform);
      const sets = designs.map((design, i) => ({ label: `${i}`, set: setOf(runTest(design, shape, uniform).records) }));
      const { pairs, common_shape } = compare(sets, DEFAULTS, OPTIONS).result;
      return [pairs.some(({ verdict }) => verdict !== 'undecided'), common_shape!.p_value < 0.1];
    }),
  );
  return {
    title: 'Comparing equal designs',
    text: `The share of comparisons in which designs of the same life got any verdict but \`undecided\`; 10 % is right. The test of a common shape rests on a χ² approximation, and its p-value runs low in small tests; no verdict depends on it. ${tests} comparisons for each row, with the shapes mixed.`,
    header: ['Test', 'Called different', 'Common shape: p under 0.10'],
    rows: COMPARED.map(([name], i) => rowOf(name, measured[i]!)),
    goal: { claim: 'Equal designs are called different', worst: highest(measured)[0]!, limit: 0.12, side: 'at most' },
  };
}

export function mixedComparisons(tests: number): Section {
  const rows = [complete(3), stoppedAtFailure(10, 4)].map((design) => {
    const name = `${design.name}, and 100 with 5 inspections up to the true B70`;
    const measured = shares(name, tests, (uniform) => {
      const shape = anyShape(uniform);
      const field = runInspectedTest({ units: 100, end: 70, inspections: 5 }, shape, uniform);
      const bench = runTest(design, shape, uniform).records;
      const sets = [field, bench].map((records, i) => ({ label: `${i}`, set: setOf(records) }));

      const { verdict } = compare(sets, DEFAULTS, OPTIONS).result.pairs[0]!;
      return [verdict === 'longer', verdict === 'shorter'];
    });
    return rowOf(name, measured);
  });
  return {
    title: 'Comparing a bench test with inspection records',
    text: `The verdict on a small test with exact times, against an equal design whose failures were found at inspections; 5 % is right for each. ${tests} comparisons for each row, with the shapes mixed.`,
    header: ['Test', 'Called longer', 'Called shorter'],
    rows,
  };
}

/** `horizon` is a multiple of the true life at `percent`, the age of the oldest units. */
const FORECASTS = [
  { design: stoppedAtTime(12, 50), percent: 50, horizon: 0.3, inspections: 0 },
  { design: stoppedAtFailure(10, 4), percent: 40, horizon: 0.5, inspections: 0 },
  { design: randomlySuspended(15), percent: 50, horizon: 0.5, inspections: 0 },
  { design: stoppedAtTime(100, 5), percent: 5, horizon: 1, inspections: 0 },
  { design: stoppedAtTime(1000, 0.5), percent: 0.5, horizon: 2, inspections: 0 },
  { design: fleet(300, 10), percent: 10, horizon: 1, inspections: 0 },
  { design: stoppedAtTime(300, 5), percent: 5, horizon: 1, inspections: 5 },
];

export function forecasts(tests: number): Section {
  const measured = FORECASTS.map(({ design, percent, horizon, inspections }) => {
    const name = `${design.name}${inspections > 0 ? `, ${inspections} inspections` : ''}`;
    const [covered, above] = shares(`forecast ${name}`, tests, (uniform) => {
      const shape = anyShape(uniform);
      const age = trueLife(shape, percent / 100);
      const { records, remaining } = runTest(design, shape, uniform);
      const seen = inspections > 0 ? inspected(records, age, inspections) : records;
      const { lower, upper } = resultOf(seen, parseSettings({ horizon: horizon * age })).forecast![0]!;
      const failures = remaining.filter((life) => life <= horizon * age).length;
      return [failures >= lower && failures <= upper, failures > upper];
    });
    return { name, horizon: `${horizon} × B${percent}`, covered: covered!, above: above! };
  });
  return {
    title: 'Forecast',
    text: `The share of tests in which the survivors' true number of failures fell inside the forecast's interval; 90 % is right, and whole counts make it more in small tests. ${tests} tests for each row, with the shapes mixed.`,
    header: ['Test', 'Horizon', 'Covered', 'More than the upper bound'],
    rows: measured.map(({ name, horizon, covered, above }) => [name, horizon, percent(covered), percent(above)]),
    goal: {
      claim: "The forecast's interval covers the true count",
      worst: Math.min(...measured.map(({ covered }) => covered)),
      limit: 0.88,
      side: 'at least',
    },
  };
}
