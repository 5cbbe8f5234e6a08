import type { ArrheniusResult } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import type { StressFit } from '@motorlife/weibull';
import { countsOf, testResult } from '../../fit/result-members.ts';

/** A fit whose conditions are a temperature in °C. */
export type TemperatureFit = StressFit<{ readonly temperature: number }>;

/** A test of the model whose p-value is below this gives a warning. */
const SIGNIFICANCE = 0.05;
/** Use that is more than this many °C below the coolest test with a failure gives a warning. */
const FAR_BELOW = 50;
/** Equal results at each temperature give a coefficient of 0 but for rounding, whose sign must decide no verdict. */
const LEAST_COEFFICIENT = 1e-9;

export function findingsOf(fit: TemperatureFit, useTemperature: number): ArrheniusResult {
  const { scale } = fit.model;
  return {
    use_temperature: useTemperature,
    activation_energy_ev: fit.coefficients[0]!,
    common_shape: testResult(fit.commonShape),
    linearity: testResult(fit.linearity),
    temperatures: fit.groups.map(({ conditions, sample, acceleration }) => ({
      temperature: conditions.temperature,
      sample: countsOf(sample),
      scale: scale === null ? null : scale / acceleration,
      acceleration_factor: acceleration,
    })),
  };
}

/** The extrapolation assumes one failure mechanism at every temperature. These warnings are the signs against that. */
export function mechanismWarnings(fit: TemperatureFit, useTemperature: number): Message[] {
  const { commonShape, linearity, groups } = fit;
  const warnings: Message[] = [];
  const coefficient = fit.coefficients[0]!.estimate!;
  if (coefficient < LEAST_COEFFICIENT)
    warnings.push(message('heat_does_not_shorten_life', { activation_energy_ev: coefficient }));
  if (commonShape !== null && commonShape.pValue < SIGNIFICANCE) {
    warnings.push(message('shape_varies_with_temperature', { p_value: commonShape.pValue }));
  }
  if (linearity !== null && linearity.pValue < SIGNIFICANCE) {
    warnings.push(message('arrhenius_line_bends', { p_value: linearity.pValue }));
  }
  const coolest = groups.find(({ sample }) => sample.failures > 0)!.conditions.temperature;
  if (coolest - useTemperature > FAR_BELOW) {
    warnings.push(message('far_extrapolation', { use_temperature: useTemperature, coolest }));
  }
  return warnings;
}
