import { parseSettings, type LifeRecord } from '@motorlife/domain';
import { modelWithBounds, type Uniform } from '@motorlife/weibull';
import {
  complete,
  fleet,
  randomlySuspended,
  runInspectedTest,
  runOn,
  runTest,
  stoppedAtFailure,
  stoppedAtTime,
  type TestDesign,
} from './designs.ts';
import { highest, lowerBoundGoal, rowOf, type Section } from './section.ts';
import {
  ADJUSTED_COLUMNS,
  adjustedMisses,
  analyzePlain,
  b10Of,
  misses,
  resultOf,
  trueLife,
  worstShares,
} from './trials.ts';

const DESIGNS = [
  complete(5),
  complete(10),
  stoppedAtFailure(6, 3),
  stoppedAtFailure(10, 4),
  stoppedAtTime(6, 50),
  stoppedAtTime(12, 50),
  stoppedAtTime(15, 20),
  randomlySuspended(8),
  randomlySuspended(15),
  complete(30),
  complete(100),
  stoppedAtTime(100, 5),
  stoppedAtTime(1000, 0.3),
  fleet(300, 10),
];

function measure(design: TestDesign, tests: number): number[] {
  return worstShares(design.name, tests, (shape, uniform) => {
    const truth = trueLife(shape, 0.1);
    const { result, fit } = analyzePlain(runTest(design, shape, uniform).records);
    const tooHighBy = (method: 'fisher' | 'likelihood_ratio'): boolean =>
      misses(modelWithBounds(fit, method)!.bLife(10), truth)[0];
    const [tooHigh, tooLow] = misses(b10Of(result), truth);
    const [b1TooHigh] = misses(result.b_lives[0]!, trueLife(shape, 0.01));
    return [tooHigh, tooHighBy('likelihood_ratio'), tooHighBy('fisher'), tooLow, b1TooHigh];
  });
}

const HEADER = ['Test', 'Conditional', 'Likelihood ratio', 'Fisher', 'Conditional: upper too low', 'Conditional: B1'];

export function lowerBounds(tests: number): Section {
  const worst = DESIGNS.map((design) => measure(design, tests));
  return {
    title: 'Bounds on B10',
    text: `The share of tests whose lower bound was above the true B10; 5 % is right, and more is dangerous. The last two columns give how often the default upper bound was below it, and how often the default lower bound on B1 was too high. ${tests} tests for each row and shape.`,
    header: HEADER,
    rows: DESIGNS.map(({ name }, i) => rowOf(name, worst[i]!)),
    goal: {
      claim: 'The default lower bound on B10 is above the truth',
      worst: highest(worst)[0]!,
      limit: 0.07,
      side: 'at most',
    },
  };
}

export function knownLimits(tests: number): Section {
  const designs = [runOn(6, 3), runOn(10, 4), runOn(100, 3), stoppedAtTime(8, 10), stoppedAtTime(1000, 0.1)];
  return {
    title: 'Known limits of the default bounds',
    text: `In the first three rows the test is stopped because of a failure, but the survivors are recorded later, at 5 % more cumulative hazard or just before the next failure. The method takes that for a test stopped at a time. Recording the survivors at the time of the last failure makes the bounds exact again. The last two rows mostly have one or two failures, where upper bounds can be too low and the result carries a \`few_failures\` warning. Columns as above; ${tests} tests for each row and shape.`,
    header: HEADER,
    rows: designs.map((design) => rowOf(design.name, measure(design, tests))),
  };
}

export function knownShape(tests: number): Section {
  const measureRow = (name: string, recordsOf: (shape: number, uniform: Uniform) => LifeRecord[]) => {
    const worst = worstShares(`known ${name}`, tests, (shape, uniform) => {
      const result = resultOf(recordsOf(shape, uniform), parseSettings({ shape }));
      return misses(b10Of(result), trueLife(shape, 0.1));
    });
    return rowOf(name, worst);
  };
  const exactRows = [stoppedAtTime(6, 20), stoppedAtTime(6, 50), complete(5)].map((design) =>
    measureRow(design.name, (shape, uniform) => runTest(design, shape, uniform).records),
  );
  const plans = [
    { units: 6, end: 50, inspections: 10 },
    { units: 6, end: 90, inspections: 4 },
    { units: 20, end: 50, inspections: 1 },
    { units: 50, end: 70, inspections: 5 },
  ];
  const inspectedRows = plans.map((plan) => {
    const { units, end, inspections } = plan;
    const name = `${stoppedAtTime(units, end).name}, ${inspections} inspection${inspections === 1 ? '' : 's'}`;
    return measureRow(name, (shape, uniform) => runInspectedTest(plan, shape, uniform));
  });
  return {
    title: 'Known shape',
    text: `The χ² bounds on B10 when the assumed β is the true one, tests with no failure included. ${tests} tests for each row and shape.`,
    header: ['Test', 'Lower too high', 'Upper too low'],
    rows: [...exactRows, ...inspectedRows],
  };
}

export function intervalBounds(tests: number): Section {
  const plans = [
    { units: 6, end: 90, inspections: 8 },
    { units: 10, end: 70, inspections: 5 },
    { units: 15, end: 50, inspections: 10 },
    { units: 50, end: 70, inspections: 5 },
    { units: 200, end: 70, inspections: 5 },
    { units: 300, end: 5, inspections: 3 },
    { units: 1000, end: 0.3, inspections: 6 },
  ];
  const names = plans.map(
    (plan) => `${plan.units} motors, ${plan.inspections} inspections up to the true B${plan.end}`,
  );
  const worst = plans.map((plan, i) =>
    worstShares(names[i]!, tests, (shape, uniform) => {
      const { result, fit } = analyzePlain(runInspectedTest(plan, shape, uniform));
      return adjustedMisses(result, fit, shape);
    }),
  );
  return {
    title: 'Interval records',
    text: `Adjusted bounds on B10, the default when failures are found at inspections, beside those of the likelihood ratio alone. ${tests} tests for each row and shape.`,
    header: ['Test', ...ADJUSTED_COLUMNS],
    rows: names.map((name, i) => rowOf(name, worst[i]!)),
    goal: lowerBoundGoal('With interval records, that bound', worst),
  };
}
