import { parseSettings, type Levels, type LifeRecord } from '@motorlife/domain';
import type { Uniform } from '@motorlife/weibull';
import { coverage, type Trial } from './coverage.ts';
import { accelerationAt, analyzeUnderMission, byHeat, byLoad } from './duties.ts';
import type { Section } from './section.ts';
import { b10Of, lawOf, record, trueLife } from './trials.ts';

const MODES = [
  { mode: 'winding', shape: 3, rate: byHeat, given: 'heat=arrhenius:0.9', estimated: 'heat=arrhenius' },
  { mode: 'bearing', shape: 1.5, rate: byLoad, given: 'load=power:3', estimated: 'load=power' },
] as const;
type Mode = (typeof MODES)[number];

/** What the analysis is told of each mode. */
const KNOWLEDGE = {
  'β known': ({ given, shape }: Mode) => ({ stress: given, shape }),
  'β estimated': ({ given }: Mode) => ({ stress: given }),
  'All estimated': ({ estimated }: Mode) => ({ stress: estimated }),
};

const PLACES = {
  'on a bench': [{ heat: 170, load: 4.4 }],
  'on a hot bench': [{ heat: 190, load: 4.4 }],
  'on three benches': [
    { heat: 160, load: 3.6 },
    { heat: 175, load: 4.8 },
    { heat: 190, load: 6.4 },
  ],
  'in the field': [{ heat: 130, load: 2 }],
};

/** The motor's true law under levels that accelerate each mode so much. */
const motorLaw = (accelerationOf: (mode: Mode) => number) =>
  lawOf(
    (time) => -Math.expm1(-MODES.reduce((sum, mode) => sum + ((accelerationOf(mode) * time) / 1000) ** mode.shape, 0)),
  );

/** Motors at one set of levels, until `percent` of them are due to have failed. */
function benchOf(levels: Levels, units: number, percent: number): (uniform: Uniform) => LifeRecord[] {
  const accelerationOf = ({ rate }: Mode) => accelerationAt(rate, levels);
  const end = percent === 100 ? Infinity : motorLaw(accelerationOf)(percent / 100);
  return (uniform) => {
    const failures = Array.from({ length: units }).flatMap(() => {
      const lives = MODES.map((mode) => trueLife(mode.shape, uniform()) / accelerationOf(mode));
      const time = Math.min(...lives);
      return time <= end ? record(time, 'failed', { levels, mode: MODES[lives.indexOf(time)]!.mode }) : [];
    });
    const count = units - failures.length;
    return count === 0 ? failures : [...failures, record(end, 'suspended', { levels, count })];
  };
}

function trialOf(knowledge: keyof typeof KNOWLEDGE, place: keyof typeof PLACES, units: number, percent: number): Trial {
  const modes = Object.fromEntries(MODES.map((mode) => [mode.mode, KNOWLEDGE[knowledge](mode)]));
  const settings = parseSettings({ analysis: 'modes', modes });
  const benches = PLACES[place].map((levels) => benchOf(levels, units / PLACES[place].length, percent));
  const truth = motorLaw(() => 1)(0.1);
  const ending = percent === 100 ? 'all failed' : `stopped at B${percent}`;
  return {
    name: `${knowledge}: ${units} motors ${place}, ${ending}`,
    run(uniform) {
      const analysis = analyzeUnderMission(
        benches.flatMap((run) => run(uniform)),
        settings,
      );
      const isWhole = analysis.kind === 'modes' && analysis.parts.length === MODES.length;
      return isWhole ? { b10: b10Of(analysis.result.system), truth } : null;
    },
  };
}

export function ownModels(tests: number): Section {
  const study = {
    title: 'A model for each mode',
    bound: 'For a motor of modes with their own models, that bound',
    text: 'Bounds on the whole motor\'s B10 under the mission. Its winding ages by heat with β = 3, and its bearing by load with β = 1.5. The coefficients are given, but for "All estimated". A hot bench ages the winding three times as fast as the bearing, and the others both about alike. With β known, tests with no failure are included. A test in which a mode could not be fitted is not counted, since its result says so and meets no target.',
    trials: [
      trialOf('β known', 'on a bench', 6, 10),
      trialOf('β known', 'on a bench', 6, 45),
      trialOf('β known', 'on a hot bench', 6, 80),
      trialOf('β known', 'on a bench', 15, 100),
      trialOf('β known', 'in the field', 300, 1),
      trialOf('β estimated', 'on a bench', 10, 100),
      trialOf('β estimated', 'on a hot bench', 15, 70),
      trialOf('β estimated', 'in the field', 300, 10),
      trialOf('All estimated', 'on three benches', 15, 100),
    ],
  };
  return coverage(study, tests);
}
