import { expect, test } from '@jest/globals';
import { readStress, STRESS_RELATIONS } from '@motorlife/domain';
import { seeded } from '../testing/bench.ts';
import { binsIn, newBins } from './bins.ts';
import { addToGrid } from './grid.ts';

const SAMPLES = 12_000;

function binned(settings, rows) {
  const model = settings.map(readStress);
  const bins = newBins(
    model.map(({ column }) => column),
    [model],
  );
  const columns = model.map((_, axis) => Float64Array.from(rows, ({ levels }) => levels[axis]));
  addToGrid(
    bins.grid,
    columns,
    Float64Array.from(rows, ({ weight }) => weight),
  );
  return { model, cells: bins.grid.cells.count, bins: binsIn(bins) };
}

function exposure(rows, model, coefficients) {
  const relations = model.map(({ relation }) => STRESS_RELATIONS[relation]);
  const effects = relations.map(({ effectOf }, term) => effectOf?.(coefficients[term]) ?? coefficients[term]);
  let sum = 0;
  for (const { levels, weight } of rows) {
    let logLife = 0;
    for (let term = 0; term < levels.length; term++) logLife += effects[term] * relations[term].covariate(levels[term]);
    sum += weight * Math.exp(-logLife);
  }
  return sum;
}

const between = (random, low, high) => low + (high - low) * random();
const noise = (random, size) => size * (random() + random() + random() - 1.5);

/** Each gives a temperature, a load and a speed. */
const SIGNALS = {
  'white noise': (random) => [between(random, 20, 200), between(random, -5, 5), between(random, 0, 12_000)],
  'noisy steps': (random, index) => {
    const step = Math.floor(index / 700) % 6;
    return [80 + 18 * step + noise(random, 3), step - 1 + noise(random, 0.2), 2000 * step + noise(random, 50)];
  },
  'a drive': (random, index) => {
    const speed = Math.max(0, 5000 + 6000 * Math.sin(index / 90) * Math.sin(index / 1300));
    const load = speed === 0 ? 0 : 3 * Math.cos(index / 90) + noise(random, 1);
    return [110 + 45 * Math.sin(index / 2100) + noise(random, 1), load, speed];
  },
  'rare peaks': (random) =>
    (random() < 0.001 ? [230, 9, 15_000] : [90, 2, 4000]).map((x) => x * between(random, 1, 1.1)),
};

/** The stresses, the range of each coefficient, and the most bins that they may take. */
const MODELS = [
  [['t=arrhenius'], [[0, 1.5]], 100],
  [['t=halving:8'], [[6.4, 9.6]], 100],
  [['t=exponential'], [[-0.06, 0.06]], 100],
  [
    ['t=arrhenius', 'load=power'],
    [
      [0, 1.5],
      [0.1, 20],
    ],
    1500,
  ],
  [
    ['t=arrhenius:0.9', 'load=power:3'],
    [
      [0.72, 1.08],
      [2.4, 3.6],
    ],
    300,
  ],
  [
    ['t=arrhenius:0.9', 'load=power:3', 'speed=power:1'],
    [
      [0.72, 1.08],
      [2.4, 3.6],
      [0.8, 1.2],
    ],
    700,
  ],
  [
    ['t=arrhenius', 'load=power', 'speed=power:1'],
    [
      [0, 1.5],
      [0.1, 20],
      [0.8, 1.2],
    ],
    4100,
  ],
];

test.each(Object.keys(SIGNALS))('bins of %s move a life by under 0.5 %%', (name) => {
  const random = seeded(15);
  const samples = Array.from({ length: SAMPLES }, (_, index) => SIGNALS[name](random, index));
  for (const [settings, ranges, most] of MODELS) {
    const rows = samples.map((levels) => ({ levels: levels.slice(0, settings.length), weight: between(random, 1, 3) }));
    const { model, cells, bins } = binned(settings, rows);
    const trials = Array.from({ length: 6 }, () => ranges.map(([low, high]) => low + (high - low) * random() ** 2));
    const errors = [...trials, ranges.map(([, high]) => high)].map((coefficients) =>
      Math.abs(exposure(bins, model, coefficients) / exposure(rows, model, coefficients) - 1),
    );
    expect(Math.max(...errors)).toBeLessThan(0.005);
    expect(cells).toBeLessThanOrEqual(16_384);
    expect(bins.length).toBeLessThanOrEqual(most);
  }
});

test('a power of 20 of one noisy load takes about a hundred bins, and 0 stays 0', () => {
  const random = seeded(3);
  const rows = Array.from({ length: SAMPLES }, () => ({ levels: [random() < 0.2 ? 0 : noise(random, 4)], weight: 1 }));
  const { model, bins } = binned(['load=power'], rows);
  expect(bins[0]).toEqual({ levels: [0], weight: rows.filter(({ levels }) => levels[0] === 0).length });
  expect(bins.length).toBeLessThan(120);
  for (const power of [0.5, 1, 3, 7, 13, 20]) {
    expect(Math.abs(exposure(bins, model, [power]) / exposure(rows, model, [power]) - 1)).toBeLessThan(0.005);
  }
});
