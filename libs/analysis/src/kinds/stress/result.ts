import type { ArrheniusResult } from '@motorlife/domain';
import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { ArrheniusFit } from '@motorlife/weibull';
import { countsOf, testResult } from '../../fit/result-members.ts';

/** A test of the model that falls below this gives a warning. */
const SIGNIFICANCE = 0.05;
/** In °C below the coolest test in which a unit failed. */
const FAR_BELOW = 50;

export function arrheniusResult(fit: ArrheniusFit, useTemperature: number): ArrheniusResult {
  const { scale } = fit.model;
  return {
    use_temperature: useTemperature,
    activation_energy_ev: fit.activationEnergy,
    common_shape: testResult(fit.commonShape),
    linearity: testResult(fit.linearity),
    temperatures: fit.groups.map(({ temperature, sample, acceleration }) => ({
      temperature,
      sample: countsOf(sample),
      scale: scale === null ? null : scale / acceleration,
      acceleration_factor: acceleration,
    })),
  };
}

/** Signs that one mechanism may not rule at every temperature, on which the whole extrapolation rests. */
export function arrheniusCautions(result: ArrheniusResult): Message[] {
  const { use_temperature, activation_energy_ev, common_shape, linearity, temperatures } = result;
  const cautions: Message[] = [];
  const energy = activation_energy_ev.estimate ?? 0;
  if (energy <= 0) cautions.push(message('heat_does_not_shorten_life', { activation_energy_ev: energy }));
  if (common_shape !== null && common_shape.p_value < SIGNIFICANCE) {
    cautions.push(message('shape_varies_with_temperature', { p_value: common_shape.p_value }));
  }
  if (linearity !== null && linearity.p_value < SIGNIFICANCE) {
    cautions.push(message('arrhenius_line_bends', { p_value: linearity.p_value }));
  }
  const coolest = temperatures.find(({ sample }) => sample.failures > 0)!.temperature;
  if (coolest - use_temperature > FAR_BELOW) cautions.push(message('far_extrapolation', { use_temperature, coolest }));
  return cautions;
}
