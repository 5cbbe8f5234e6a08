import type { CompoundDistribution } from '@motorlife/domain';
import { fitCompound, toSample, type FitOptions } from '@motorlife/weibull';
import { coverage, type Trial } from './coverage.ts';
import { complete, fleet, runUnder, stoppedAtTime, type TestDesign } from './designs.ts';
import type { Section } from './section.ts';
import { DEFAULTS, lawOf, trueLife, weibullLaw, type Law } from './trials.ts';

const DEFAULT_OPTIONS: FitOptions = {
  method: 'mle',
  ranks: 'benard',
  ties: 'each',
  confidence: { level: DEFAULTS.confidence_level, sides: DEFAULTS.sides },
};

type Truth = readonly [name: string, law: Law];

/** A whole result has some thirty bounds, each a search of its own. So this asks the default fit for B10 alone. */
function trialsOf(distribution: CompoundDistribution, rows: readonly (readonly [Truth, TestDesign])[]): Trial[] {
  return rows.map(([[name, law], design]) => ({
    name: `${name}: ${design.name}`,
    run(uniform) {
      const { model } = fitCompound(distribution, toSample(runUnder(design, law, uniform).records), DEFAULT_OPTIONS);
      return { b10: model.bLife(10), truth: law(0.1) };
    },
  }));
}

export function compoundLocation(tests: number): Section {
  const none: Truth = ['γ = 0, β = 2', weibullLaw(2)];
  const late: Truth = ['γ = η/2, β = 1.3', (fraction) => 500 + trueLife(1.3, fraction)];
  const study = {
    title: 'Three-parameter Weibull',
    bound: 'In a three-parameter fit, that bound',
    text: 'Adjusted bounds on B10. They miss most often where there is truly no failure-free time γ. Many small tests have no peak and are refused, and those that are left are the ones that seem to have a γ. Here and in the next two sections, B10 is taken from the default fit without the rest of its result.',
    trials: trialsOf('weibull3', [
      [none, complete(6)],
      [late, stoppedAtTime(15, 50)],
      [none, complete(30)],
      [none, complete(100)],
      [late, complete(100)],
      [none, fleet(1000, 5)],
    ]),
  };
  return coverage(study, tests);
}

export function compoundFraction(tests: number): Section {
  const defective = (share: number, shape: number): Truth => [
    `${100 * share} % defective, β = ${shape}`,
    (fraction) => (fraction < share ? trueLife(shape, fraction / share) : Infinity),
  ];
  const study = {
    title: 'Defective fraction',
    bound: 'With a defective fraction, that bound',
    text: 'Adjusted bounds on B10.',
    trials: trialsOf('defective', [
      [defective(1, 2), complete(5)],
      [defective(0.6, 0.8), stoppedAtTime(15, 42)],
      [defective(1, 2), stoppedAtTime(30, 95)],
      [defective(0.3, 2), fleet(300, 3)],
      [defective(1, 2), stoppedAtTime(1000, 2)],
    ]),
  };
  return coverage(study, tests);
}

export function compoundMixture(tests: number): Section {
  const failedBy = (time: number, shape: number, scale: number): number => -Math.expm1(-((time / scale) ** shape));
  const weak = (share: number): Truth => [
    `${100 * share} % weak`,
    lawOf((time) => share * failedBy(time, 1.5, 100) + (1 - share) * failedBy(time, 4, 1000)),
  ];
  const study = {
    title: 'Mixture',
    bound: 'In a mixture, that bound',
    text: 'Adjusted bounds on B10. The weak units have β = 1.5 and a tenth of the scale of the others, whose β is 4.',
    trials: trialsOf('mixture', [
      [weak(0.15), complete(6)],
      [weak(0.15), complete(15)],
      [weak(0.3), complete(100)],
      [weak(0.15), fleet(300, 40)],
    ]),
  };
  return coverage(study, tests);
}
