import { describe, expect, test } from '@jest/globals';
import { STRESS_RELATIONS } from '@motorlife/domain';
import { codesOf, failures, fitted, found, survivors } from '../../testing/sets.ts';

const LIVES_IN_USE = [3000, 5200, 6100, 9000];

describe('the line', () => {
  const { covariate } = STRESS_RELATIONS.arrhenius;
  /** With this coefficient, life at 200 °C is a twentieth of that at 150 °C. */
  const truth = Math.log(20) / (covariate(150) - covariate(200));

  function resultWith(slope: number) {
    const records = [160, 180, 200].flatMap((temperature) => {
      const factor = Math.exp(slope * (covariate(temperature) - covariate(150)));
      return failures(
        LIVES_IN_USE.map((life) => life * factor),
        { temperature },
      );
    });
    return fitted(records, { analysis: 'arrhenius', use_temperature: 150 }).result;
  }

  test('lives that follow the relation give back its coefficient, and the lives in use', () => {
    const result = resultWith(truth);
    expect(result.arrhenius).toMatchObject({ activation_energy_ev: { estimate: expect.closeTo(truth, 8) } });
    expect(result.arrhenius!.temperatures.at(-1)!.acceleration_factor).toBeCloseTo(20, 6);
    expect(result.scale.estimate).toBeCloseTo(fitted(failures(LIVES_IN_USE)).result.scale.estimate!, 4);
    expect(codesOf(result)).not.toContain('heat_does_not_shorten_life');
  });

  test('lives that grow with heat are warned of', () => {
    expect(codesOf(resultWith(-truth))).toContain('heat_does_not_shorten_life');
  });

  test.each([2, 3, 4, 5, 6, 7])('the same findings at each temperature, with %i survivors, show no target', (count) => {
    const records = [160, 180].flatMap((temperature) => [
      found(500, 1000, { temperature, count: 2 }),
      found(1000, 1500, { temperature, count: 3 }),
      survivors(1500, count, { temperature }),
    ]);
    const { target } = fitted(records, { analysis: 'arrhenius', use_temperature: 150, target: 'b10=100' }).result;
    expect(target).toMatchObject({ verdict: 'not_shown', barred_by: ['heat_does_not_shorten_life'] });
  });
});
