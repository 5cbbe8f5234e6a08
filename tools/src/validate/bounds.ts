import { analyzeFit } from '@motorlife/analysis';
import { parseSettings } from '@motorlife/domain';
import { modelWithBounds } from '@motorlife/weibull';
import {
  complete,
  fleet,
  inspected,
  randomlySuspended,
  runOn,
  runTest,
  stoppedAtFailure,
  stoppedAtTime,
} from './designs.ts';
import type { TestDesign } from './designs.ts';
import { highest, percent } from './section.ts';
import type { Section } from './section.ts';
import { b10Of, DEFAULTS, misses, OPTIONS, resultOf, setOf, SHAPES, shares, trueLife } from './trials.ts';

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

function measure(design: TestDesign, shape: number, tests: number): number[] {
  const truth = trueLife(shape, 0.1);
  return shares(`${design.name} ${shape}`, tests, (uniform) => {
    const { result, fit } = analyzeFit(setOf(runTest(design, shape, uniform).records), DEFAULTS, OPTIONS);
    const tooHighBy = (method: 'fisher' | 'likelihood_ratio'): boolean =>
      misses(modelWithBounds(fit, method)!.bLife(10), truth)[0];
    const [tooHigh, tooLow] = misses(b10Of(result), truth);
    const b1TooHigh = misses(result.b_lives[0]!, trueLife(shape, 0.01))[0];
    return [tooHigh, tooHighBy('likelihood_ratio'), tooHighBy('fisher'), tooLow, b1TooHigh];
  });
}

const HEADER = ['Test', 'Conditional', 'Likelihood ratio', 'Fisher', 'Conditional: upper too low', 'Conditional: B1'];

export function lowerBounds(tests: number): Section {
  const worst = DESIGNS.map((design) => highest(SHAPES.map((shape) => measure(design, shape, tests))));
  return {
    title: 'Bounds on B10',
    text: `The share of tests whose lower bound was above the true B10; 5 % is right, and more is dangerous. The last two columns give how often the default upper bound was below it, and how often the default lower bound on B1 was too high. ${tests} tests for each row and shape.`,
    header: HEADER,
    rows: DESIGNS.map(({ name }, i) => [name, ...worst[i]!.map(percent)]),
    goal: {
      claim: 'The default lower bound on B10 is above the truth',
      worst: highest(worst)[0]!,
      limit: 0.07,
      side: 'at most',
    },
  };
}

export function knownLimits(tests: number): Section {
  return {
    title: 'Known limits of the default bounds',
    text: `In the first three rows the test is stopped because of a failure, but the survivors are recorded later, at 5 % more cumulative hazard or just before the next failure. The method takes that for a test stopped at a time. Recording the survivors at the time of the last failure makes the bounds exact again. The last two rows mostly have one or two failures, where upper bounds can be too low and the result carries a \`few_failures\` warning. Columns as above; ${tests} tests for each row and shape.`,
    header: HEADER,
    rows: [runOn(6, 3), runOn(10, 4), runOn(100, 3), stoppedAtTime(8, 10), stoppedAtTime(1000, 0.1)].map((design) => [
      design.name,
      ...highest(SHAPES.map((shape) => measure(design, shape, tests))).map(percent),
    ]),
  };
}

export function knownShape(tests: number): Section {
  const plans = [
    ...[stoppedAtTime(6, 20), stoppedAtTime(6, 50), complete(5)].map((design) => ({ design, end: 0, inspections: 0 })),
    ...[
      [6, 50, 10],
      [6, 90, 4],
      [20, 50, 1],
      [50, 70, 5],
    ].map(([units, end, inspections]) => ({
      design: stoppedAtTime(units!, end!),
      end: end!,
      inspections: inspections!,
    })),
  ];
  const rows = plans.map(({ design, end, inspections }) => {
    const name = design.name + (inspections === 0 ? '' : `, ${inspections} inspection${inspections === 1 ? '' : 's'}`);
    const runs = SHAPES.map((shape) => {
      const settings = parseSettings({ shape });
      return shares(`known ${name} ${shape}`, tests, (uniform) => {
        const { records } = runTest(design, shape, uniform);
        const seen = inspections === 0 ? records : inspected(records, trueLife(shape, end / 100), inspections);
        return misses(b10Of(resultOf(seen, settings)), trueLife(shape, 0.1));
      });
    });
    return [name, ...highest(runs).map(percent)];
  });
  return {
    title: 'Known shape',
    text: `The χ² bounds on B10 when the assumed β is the true one, tests with no failure included. ${tests} tests for each row and shape.`,
    header: ['Test', 'Lower too high', 'Upper too low'],
    rows,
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
  ];
  const rows = plans.map(({ units, end, inspections }) => {
    const name = `${units} motors, ${inspections} inspections up to the true B${end}`;
    const runs = SHAPES.map((shape) =>
      shares(`${name} ${shape}`, tests, (uniform) => {
        const { records } = runTest(stoppedAtTime(units, end), shape, uniform);
        const result = resultOf(inspected(records, trueLife(shape, end / 100), inspections));
        const warned = result.warnings.some(({ code }) => code === 'approximate_bounds');
        const [tooHigh, tooLow] = misses(b10Of(result), trueLife(shape, 0.1));
        return [tooHigh, tooLow, tooHigh && !warned];
      }),
    );
    return [name, ...highest(runs).map(percent)];
  });
  return {
    title: 'Interval records',
    text: `Likelihood-ratio bounds on B10, the default when failures are found at inspections. They run optimistic in small tests, so under 100 failures the result carries an \`approximate_bounds\` warning. ${tests} tests for each row and shape.`,
    header: ['Test', 'Lower too high', 'Upper too low', 'Too high with no warning'],
    rows,
  };
}
