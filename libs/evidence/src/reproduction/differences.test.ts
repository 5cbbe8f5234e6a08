import { expect, test } from '@jest/globals';
import { differences } from './differences.ts';

const holding = (path, value) => path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);
const pathsBetween = (path, stored, reproduced) =>
  [...differences(holding(path, stored), holding(path, reproduced))].map((difference) => difference.path);

// Each pair is what two forms of one formula gave for the same simulated inspections.
test.each([
  ['shape.lower', 0.9646503362382646, 0.9646481311501702],
  ['scale.upper', 1716.7494624871294, 1716.7494826002333],
  ['arrhenius.linearity.statistic', 5.329070518200751e-15, 0],
  ['arrhenius.linearity.p_value', 0.9999999417540417, 1],
  ['arrhenius.activation_energy_ev.estimate', -1.6537216959393968e-16, 6e-16],
])('rounding that moves %s from %d to %d is no difference', (path, stored, reproduced) => {
  expect(pathsBetween(path, stored, reproduced)).toEqual([]);
});

test.each([
  ['time', 1000, 1000.00001],
  ['sample.units', 10_000_000, 10_000_001],
  ['shape.estimate', 2, 2.00000001],
  ['scale.lower', 1000, 1000.02],
  ['scale.lower', 1e-9, 2e-9],
  ['scale.upper', 1e24, null],
  ['arrhenius.linearity.p_value', 0.04999, 0.05001],
  ['arrhenius.activation_energy_ev.estimate', 0.7, 0.70002],
])('%s of %d against %d is a difference', (path, stored, reproduced) => {
  expect(pathsBetween(path, stored, reproduced)).toEqual([path]);
});

// The two B1 are what one mixture came to with exp and log that differ in their last bit.
test('the estimates of a compound distribution are held to the digits of a search, and its counts to all', () => {
  const fit = (distribution, b1, units = 10_000_000) => ({ distribution, b1, units });
  const motor = (b1) => ({ modes: [{ result: fit('mixture', b1) }], system: { b1 } });
  const paths = (stored, reproduced) => [...differences(stored, reproduced)].map(({ path }) => path);
  const [here, there] = [33.58021952763837, 33.580219405178376];
  expect(paths(fit('mixture', here), fit('mixture', there))).toEqual([]);
  expect(paths(motor(here), motor(there))).toEqual([]);
  expect(paths(fit('weibull', here), fit('weibull', there))).toEqual(['b1']);
  expect(paths(fit('mixture', here), fit('mixture', 33.581, 10_000_001))).toEqual(['b1', 'units']);
});
