import { parseSettings, type Levels, type LifeRecord, type Spell } from '@motorlife/domain';
import type { Uniform } from '@motorlife/weibull';
import { coverage, type Trial } from './coverage.ts';
import { complete, fleet, runUnder, stoppedAtFailure, stoppedAtTime, type TestDesign } from './designs.ts';
import {
  accelerationAt,
  analyzeUnderMission,
  byHeat,
  byHeatAndGrease,
  byHeatAndLoad,
  byLoad,
  loggedRecord,
  type Rate,
} from './duties.ts';
import type { Section } from './section.ts';
import { anyShape, b10Of, lognormalLaw, weibullLaw, type Law } from './trials.ts';

/** The truth, and what the analysis is told of it. */
interface Model {
  readonly name: string;
  readonly rate: Rate;
  readonly settings: { stress: string[]; shape?: number; distribution?: 'lognormal' };
}

const HEAT: Model = { name: 'Heat', rate: byHeat, settings: { stress: ['heat=arrhenius'] } };
const LOAD: Model = { name: 'Load', rate: byLoad, settings: { stress: ['load=power'] } };
const BOTH: Model = {
  name: 'Heat and load',
  rate: byHeatAndLoad,
  settings: { stress: ['heat=arrhenius', 'load=power'] },
};
const GREASE: Model = {
  name: 'Heat and a factor',
  rate: byHeatAndGrease,
  settings: { stress: ['heat=arrhenius', 'grease=factor'] },
};
const LOGNORMAL: Model = {
  ...HEAT,
  name: 'Heat, lognormal',
  settings: { ...HEAT.settings, distribution: 'lognormal' },
};
const GIVEN: Model = { ...BOTH, name: 'β estimated', settings: { stress: ['heat=arrhenius:0.9', 'load=power:3'] } };
const KNOWN: Model = { ...GIVEN, name: 'β known', settings: { ...GIVEN.settings, shape: 2 } };

const HEATS = [170, 190, 220].map((heat) => ({ heat }));
const LOADS = [3, 4, 6].map((load) => ({ load }));
const CORNERS = [170, 200].flatMap((heat) => [3, 4].map((load) => ({ heat, load })));
const GREASES = [170, 200].flatMap((heat) => ['a', 'b'].map((grease) => ({ heat, grease })));
const REGIONS = [120, 135].flatMap((heat) => [1.8, 2.2].map((load) => ({ heat, load })));

function trialOf(model: Model, name: string, recordsOf: (law: Law, uniform: Uniform) => LifeRecord[]): Trial {
  const settings = parseSettings({ analysis: 'stress', ...model.settings });
  const lawAt = settings.distribution === 'lognormal' ? lognormalLaw : weibullLaw;
  return {
    name: `${model.name}: ${name}`,
    run(uniform) {
      const law = lawAt(settings.shape ?? anyShape(uniform));
      const analysis = analyzeUnderMission(recordsOf(law, uniform), settings);
      return analysis.fit && { b10: b10Of(analysis.result), truth: law(0.1) };
    },
  };
}

/** The design is run at each set of levels, by the true lives there. */
const atEach = (model: Model, cells: readonly Levels[], design: TestDesign): Trial =>
  trialOf(model, `${cells.length} × ${design.name}`, (law, uniform) =>
    cells.flatMap((levels) => {
      const { records } = runUnder(design, law, uniform, 1 / accelerationAt(model.rate, levels));
      return records.map((unit) => ({ ...unit, levels }));
    }),
  );

/** Every cell keeps the clock of one at their mean acceleration, so the mild ones have few failures. */
function onOneClock(model: Model, cells: readonly Levels[], design: TestDesign): Trial {
  const accelerations = cells.map((levels) => accelerationAt(model.rate, levels));
  const mean = accelerations.reduce((product, acceleration) => product * acceleration) ** (1 / cells.length);
  return trialOf(model, `${cells.length} × ${design.name}, on one clock`, (law, uniform) =>
    cells.flatMap((levels, i) => {
      const removal: TestDesign['removal'] = (...test) => (design.removal(...test) * accelerations[i]!) / mean;
      const { records } = runUnder({ ...design, removal }, law, uniform, 1 / accelerations[i]!);
      return records.map((unit) => ({ ...unit, levels }));
    }),
  );
}

export function estimatedStresses(tests: number): Section {
  const study = {
    title: 'Estimated stress terms',
    bound: 'With estimated stress terms, that bound',
    text: 'Adjusted bounds on B10 under a mission of three conditions, from 110 to 155 °C. Heat truly acts by 0.9 eV, load by its cube, and the factor halves the life. "3 × 5 motors" are 5 at each of 3 sets of levels. "On one clock", all sets stop when one at their mean acceleration would. The shapes are mixed.',
    trials: [
      atEach(LOAD, LOADS, complete(2)),
      onOneClock(LOAD, LOADS, stoppedAtTime(5, 50)),
      atEach(LOGNORMAL, HEATS, complete(3)),
      onOneClock(LOGNORMAL, HEATS, stoppedAtTime(5, 50)),
      atEach(BOTH, CORNERS, complete(2)),
      atEach(BOTH, CORNERS, stoppedAtFailure(4, 2)),
      onOneClock(BOTH, CORNERS, stoppedAtTime(4, 50)),
      atEach(GREASE, GREASES, complete(3)),
      onOneClock(GREASE, GREASES, stoppedAtTime(4, 50)),
      onOneClock(HEAT, REGIONS, fleet(100, 5)),
      onOneClock(BOTH, REGIONS, fleet(100, 5)),
    ],
  };
  return coverage(study, tests);
}

export function givenStresses(tests: number): Section {
  const benches = [CORNERS[0]!, CORNERS[3]!];
  const study = {
    title: 'Given stress terms',
    bound: 'With given stress terms, that bound',
    text: 'Bounds on B10 under the same mission, with the true coefficients of heat and load given. Tests with no failure are included where β is known: the first row mostly has none, and the next two are just long enough for such a test to overstate the life.',
    trials: [
      atEach(KNOWN, benches, stoppedAtTime(3, 5)),
      atEach(KNOWN, benches, stoppedAtTime(3, 40)),
      atEach(KNOWN, REGIONS, stoppedAtTime(75, 1)),
      atEach(GIVEN, benches, complete(3)),
      onOneClock(GIVEN, benches, stoppedAtTime(6, 50)),
      onOneClock(GIVEN, REGIONS, fleet(100, 5)),
    ],
  };
  return coverage(study, tests);
}

/** Each motor goes through its temperatures for equal hours, which use up the true life of `percent` on average. */
function logged(model: Model, name: string, profiles: readonly (readonly number[])[], units: number, percent: number) {
  const levelsOf = (heat: number): Levels => ({ heat, load: 3 });
  const accelerations = profiles.flat().map((heat) => accelerationAt(model.rate, levelsOf(heat)));
  const perHour = accelerations.reduce((sum, acceleration) => sum + acceleration) / profiles.length;
  return trialOf(model, `${units} ${name}, to about B${percent}`, (law, uniform) => {
    const hours = law(percent / 100) / perHour;
    const schedules = profiles.map((heats): Spell[] => heats.map((heat) => ({ hours, levels: levelsOf(heat) })));
    return Array.from({ length: units }, (_, i) =>
      loggedRecord(`M${i}`, law(uniform()), schedules[i % schedules.length]!, model.rate),
    );
  });
}

export function changingStresses(tests: number): Section {
  const steps = [170, 185, 200];
  const slowSteps = [160, 170, 180];
  const seasons = [110, 120, 135].map((heat) => [heat, heat + 15, heat - 10, heat + 5]);
  const study = {
    title: 'Changing stress',
    bound: 'Under changing stress, that bound',
    text: 'Bounds on B10 under the same mission, from motors whose logs give their hours at each temperature. "Heat" estimates the activation energy, and the last row is given it. The shapes are mixed.',
    trials: [
      logged(HEAT, 'motors on two stairs', [steps, slowSteps], 8, 90),
      logged(HEAT, 'motors on two stairs', [steps, slowSteps], 16, 70),
      logged(HEAT, 'motors on one stair', [steps], 15, 90),
      logged(HEAT, 'in three climates', seasons, 60, 15),
      logged(GIVEN, 'motors on two stairs', [steps, slowSteps], 8, 70),
    ],
  };
  return coverage(study, tests);
}
