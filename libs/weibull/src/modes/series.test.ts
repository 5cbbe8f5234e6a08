import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { censoredSamples, expectClose, failed, fitOf, OPTIONS, suspended, WORN_OUT } from '../testing/samples.ts';
import { SeriesModel } from './series.ts';

test('one mode keeps its own bounds', () => {
  fc.assert(
    fc.property(censoredSamples, (records) => {
      const { model } = fitOf(records, { bounds: 'likelihood_ratio' });
      expectClose(
        Object.values(new SeriesModel([model], model.confidence).bLife(10)),
        Object.values(model.bLife(10)),
        1e-5,
      );
    }),
    { numRuns: 10 },
  );
});

test('reliabilities multiply', () => {
  const modes = [fitOf(WORN_OUT).model, fitOf([failed(50), failed(900), suspended(2000, 5)]).model];
  const system = new SeriesModel(modes, OPTIONS.confidence);
  const life = system.bLife(10).estimate!;
  expectClose(
    [system.reliability(life).estimate, modes[0]!.reliability(life).estimate! * modes[1]!.reliability(life).estimate!],
    [0.9, 0.9],
  );
});

test('with no failure at all, the motor has the bounds of its least-tested mode, and no estimate', () => {
  const modes = [fitOf([suspended(9000, 6)], { shape: 3 }), fitOf([suspended(4000, 6)], { shape: 1.5 })].map(
    ({ model }) => model,
  );
  const motor = new SeriesModel(modes, modes[0].confidence);
  expectClose(Object.values(motor.bLife(10)), [null, modes[1].bLife(10).lower, null], 1e-8);
  expect(motor.reliability(2000)).toEqual(modes[1].reliability(2000));
  // Far beyond its test, the steeper mode is the less known.
  expect(motor.reliability(30_000)).toEqual(modes[0].reliability(30_000));
});
