import { analyze } from '@motorlife/analysis';
import { parseSettings, type LifeRecord } from '@motorlife/domain';
import type { Uniform } from '@motorlife/weibull';
import { complete, inspected, runTest, stoppedAtTime, type TestDesign } from './designs.ts';
import { lowerBoundGoal, rowOf, type Section } from './section.ts';
import {
  ADJUSTED_COLUMNS,
  adjustedMisses,
  analyzePlain,
  b10Of,
  lawOf,
  misses,
  OPTIONS,
  record,
  setOf,
  shares,
  trueLife,
  worstShares,
} from './trials.ts';

const USE_TEMPERATURE = 130;
const ENERGY = 0.8;
const lifeFactor = (celsius: number): number =>
  Math.exp((ENERGY / 8.617333262e-5) * (1 / (celsius + 273.15) - 1 / (USE_TEMPERATURE + 273.15)));

const TEMPERATURES = [170, 190, 220];

/** A test at each temperature, with its name. */
type Chambers = readonly [name: string, run: (shape: number, uniform: Uniform) => LifeRecord[]];

const alike = (design: TestDesign): Chambers => [
  design.name,
  (shape, uniform) =>
    TEMPERATURES.flatMap((temperature) =>
      runTest(design, shape, uniform, lifeFactor(temperature)).records.map((unit) => ({ ...unit, temperature })),
    ),
];

/** All chambers stop when half of the motors at the middle temperature are due to have failed. */
function stoppedTogether(units: number): Chambers {
  const [, runAll] = alike(complete(units));
  function run(shape: number, uniform: Uniform): LifeRecord[] {
    const end = trueLife(shape, 0.5) * lifeFactor(TEMPERATURES[1]!);
    return runAll(shape, uniform).map((unit) => (unit.time > end ? { ...unit, time: end, status: 'suspended' } : unit));
  }
  return [`${units} motors, all stopped on one day`, run];
}

export function arrheniusBounds(tests: number): Section {
  const settings = parseSettings({ analysis: 'arrhenius', use_temperature: USE_TEMPERATURE });
  const designs = [complete(2), complete(3), complete(5), stoppedAtTime(10, 50), complete(10), complete(35)];
  const chambers = [...designs.map(alike), stoppedTogether(5), stoppedTogether(10)];
  const worst = chambers.map(([name, run]) =>
    worstShares(`arrhenius ${name}`, tests, (shape, uniform) => {
      const { result, fit } = analyzePlain(run(shape, uniform), settings);
      const missesEnergy = misses(result.arrhenius!.activation_energy_ev, ENERGY).includes(true);
      return [...adjustedMisses(result, fit, shape), missesEnergy];
    }),
  );
  return {
    title: 'Arrhenius',
    text: `Adjusted bounds on B10 at ${USE_TEMPERATURE} °C, from tests at 170, 190 and 220 °C with a true activation energy of ${ENERGY} eV, whose interval should miss in 10 %. ${tests} tests for each row and shape.`,
    header: ['At each temperature', ...ADJUSTED_COLUMNS, 'Activation energy missed'],
    rows: chambers.map(([name], i) => rowOf(name, worst[i]!)),
    goal: lowerBoundGoal('In an Arrhenius fit, that bound', worst),
  };
}

const BY_MODES = parseSettings({ analysis: 'modes' });

/** The whole motor's true B10, where the cumulative hazards of its modes add up to −ln 0.9. */
const trueMotorB10 = (shapes: readonly number[]): number =>
  lawOf((time) => -Math.expm1(-shapes.reduce((sum, shape) => sum + (time / 1000) ** shape, 0)))(0.1);

/** Draws a life for each mode. The shortest ends the motor, and its mode is named by its index. */
function firstFailure(shapes: readonly number[], uniform: Uniform) {
  const lives = shapes.map((shape) => trueLife(shape, uniform()));
  const time = Math.min(...lives);
  return { time, mode: `${lives.indexOf(time)}` };
}

export function systemBounds(tests: number): Section {
  const shapes = [1, 3];
  const truth = trueMotorB10(shapes);
  const rows = [10, 20, 60].map((units) => {
    const measured = shares(`modes ${units}`, tests, (uniform) => {
      const records = Array.from({ length: units }, () => {
        const { time, mode } = firstFailure(shapes, uniform);
        return record(time, 'failed', { mode });
      });
      const analysis = analyze(setOf(records), BY_MODES, OPTIONS);
      return analysis.kind === 'modes' ? misses(b10Of(analysis.result.system), truth) : [];
    });
    return rowOf(`${units} motors, all failed`, measured);
  });
  return {
    title: 'Failure modes',
    text: `Bounds on the whole motor's B10, with two modes of equal scale and shapes 1 and 3. ${tests} tests for each row.`,
    header: ['Test', 'Lower too high', 'Upper too low'],
    rows,
  };
}

export function inspectedModes(tests: number): Section {
  const plans = [
    { units: 20, shapes: [1, 3], inspections: 6 },
    { units: 60, shapes: [2, 2], inspections: 3 },
    { units: 300, shapes: [1, 3], inspections: 3 },
    { units: 300, shapes: [2, 2], inspections: 3 },
    { units: 300, shapes: [2, 2], inspections: 10 },
  ];
  const end = 1500;
  const rows = plans.map(({ units, shapes, inspections }) => {
    const truth = trueMotorB10(shapes);
    const name = `${units} motors, shapes ${shapes.join(' and ')}, ${inspections} inspections`;
    const measured = shares(name, tests, (uniform) => {
      const records = Array.from({ length: units }, () => {
        const { time, mode } = firstFailure(shapes, uniform);
        if (time > end) return record(end, 'suspended');
        const [found] = inspected([record(time, 'failed')], end, inspections);
        return { ...found!, mode };
      });
      const analysis = analyze(setOf(records), BY_MODES, OPTIONS);
      if (analysis.kind !== 'modes') return [];
      const ofModes = shapes.map((shape, mode) => {
        const fit = analysis.parts.find(({ label }) => label === `${mode}`);
        return fit !== undefined && misses(b10Of(fit.analysis.result), trueLife(shape, 0.1))[0];
      });
      // With a mode left out, the result says that the motor's life is too long.
      const isWhole = analysis.parts.length === analysis.result.modes.length;
      const ofMotor = misses(b10Of(analysis.result.system), truth).map((missed) => missed && isWhole);
      return [...ofMotor, ...ofModes];
    });
    return rowOf(name, [...measured.slice(0, 2), Math.max(...measured.slice(2))]);
  });
  return {
    title: 'Failure modes found at inspections',
    text: `Bounds on B10 with two modes of scale 1,000 h, inspected at even steps up to 1,500 h. The bounds take the spread of the failures within their intervals as known, so the result carries a \`modes_spread\` warning. The last column is for the worse of the two modes. ${tests} tests for each row.`,
    header: ['Test', 'Motor: lower too high', 'Motor: upper too low', 'One mode: lower too high'],
    rows,
  };
}
