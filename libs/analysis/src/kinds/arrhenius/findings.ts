import type { ArrheniusResult } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import { countsOf, testResult } from '../../fit/result-members.ts';
import type { CarriedFit } from '../../stress/carried-fit.ts';
import { FAR_BELOW, LEAST_COEFFICIENT, SIGNIFICANCE } from '../../stress/checks.ts';

export function findingsOf(fit: CarriedFit, useTemperature: number): ArrheniusResult {
  const { scale } = fit.model;
  return {
    use_temperature: useTemperature,
    activation_energy_ev: fit.coefficients[0]!,
    common_shape: testResult(fit.commonShape),
    linearity: testResult(fit.linearity),
    temperatures: fit.groups.map(({ conditions, sample, acceleration }) => ({
      temperature: Number(conditions.temperature),
      sample: countsOf(sample),
      scale: scale === null ? null : scale / acceleration,
      acceleration_factor: acceleration,
    })),
  };
}

/** The extrapolation assumes one failure mechanism at every temperature. These warnings are the signs against that. */
export function mechanismWarnings(fit: CarriedFit, useTemperature: number): Message[] {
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
  const coolest = Number(groups.find(({ sample }) => sample.failures > 0)!.conditions.temperature);
  if (coolest - useTemperature > FAR_BELOW) {
    warnings.push(message('far_extrapolation', { use_temperature: useTemperature, coolest }));
  }
  return warnings;
}
