import { parseSettings, type LifeRecord, type Settings } from '@motorlife/domain';
import { normalQuantile, type Uniform } from '@motorlife/weibull';
import { coverage, type Trial } from './coverage.ts';
import {
  complete,
  fleet,
  inspected,
  randomlySuspended,
  runUnder,
  stoppedAtFailure,
  stoppedAtTime,
  type TestDesign,
} from './designs.ts';
import type { Section } from './section.ts';
import { anyShape, b10Of, lognormalLaw, record, resultOf, weibullLaw, type Law } from './trials.ts';

const BENCHES = [complete(5), stoppedAtFailure(10, 4), stoppedAtTime(6, 50), stoppedAtTime(15, 20)];
const FLEETS = [fleet(300, 10), stoppedAtTime(1000, 0.3)];

function trialsOf(designs: readonly TestDesign[], settings: Settings, drawLaw: (uniform: Uniform) => Law): Trial[] {
  return designs.map((design) => ({
    name: design.name,
    run(uniform) {
      const law = drawLaw(uniform);
      return { b10: b10Of(resultOf(runUnder(design, law, uniform).records, settings)), truth: law(0.1) };
    },
  }));
}

export function lognormalBounds(tests: number): Section {
  const settings = parseSettings({ distribution: 'lognormal' });
  const drawLaw = (uniform: Uniform) => lognormalLaw(anyShape(uniform));
  const atInspections: Trial = {
    name: '10 motors, 5 inspections up to the true B70',
    run(uniform) {
      const law = drawLaw(uniform);
      const { records } = runUnder(stoppedAtTime(10, 70), law, uniform);
      return { b10: b10Of(resultOf(inspected(records, law(0.7), 5), settings)), truth: law(0.1) };
    },
  };
  const study = {
    title: 'Lognormal',
    bound: 'In a lognormal fit, that bound',
    text: 'Adjusted bounds on B10 of lognormal lives, with σ = 1/β for the three shapes mixed.',
    trials: [...trialsOf([...BENCHES, randomlySuspended(15), ...FLEETS], settings, drawLaw), atInspections],
  };
  return coverage(study, tests);
}

export function exponentialBounds(tests: number): Section {
  const study = {
    title: 'Exponential',
    bound: 'In an exponential fit, that bound',
    text: 'The χ² bounds on B10 of exponential lives, tests with no failure included.',
    trials: trialsOf([...BENCHES, ...FLEETS], parseSettings({ distribution: 'exponential' }), () => weibullLaw(1)),
  };
  return coverage(study, tests);
}

export function shapeRangeBounds(tests: number): Section {
  const low = 1.5;
  const high = 3.5;
  const spread = Math.log(high / low) / (2 * normalQuantile(0.95));
  const drawLaw = (uniform: Uniform) =>
    weibullLaw(Math.sqrt(low * high) * Math.exp(spread * normalQuantile(uniform())));
  const study = {
    title: 'A range for the shape',
    bound: 'With a range for β, that bound',
    text: `Bounds on B10 with \`--shape-range ${low}..${high}\`, tests with no failure included. Each test draws its true β from that range, as the method reads it, so the figures say nothing of a range that is wrong.`,
    trials: trialsOf([...BENCHES, ...FLEETS], parseSettings({ shape_range: `${low}..${high}` }), drawLaw),
  };
  return coverage(study, tests);
}

/** Units that come under watch at even chances between new and the true life of `latest` percent, if they still work. */
function lateEntry(units: number, latest: number, span: number | null): Trial {
  function watch(law: Law, uniform: Uniform): LifeRecord {
    const entry = law(latest / 100) * uniform();
    const life = law(uniform());
    if (life <= entry) return watch(law, uniform);
    const end = span === null ? Infinity : entry + law(span / 100);
    return life <= end ? record(life, 'failed', { entry }) : record(end, 'suspended', { entry });
  }
  return {
    name: `${units} motors, entering up to B${latest}, ${span === null ? 'all failed' : `watched as long as B${span}`}`,
    run(uniform) {
      const law = weibullLaw(anyShape(uniform));
      const records = Array.from({ length: units }, () => watch(law, uniform));
      return { b10: b10Of(resultOf(records)), truth: law(0.1) };
    },
  };
}

export function entryBounds(tests: number): Section {
  const study = {
    title: 'Entry ages',
    bound: 'With entry ages, that bound',
    text: 'Adjusted bounds on B10 where no unit was watched from new, and those that failed before their entry are unknown. The shapes are mixed.',
    trials: [
      lateEntry(5, 10, null),
      lateEntry(10, 50, null),
      lateEntry(15, 30, 20),
      lateEntry(30, 70, 50),
      lateEntry(100, 10, 2),
      lateEntry(300, 2, 0.5),
    ],
  };
  return coverage(study, tests);
}
