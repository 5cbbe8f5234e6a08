import { ABSOLUTE_ZERO, BOLTZMANN, convertLevel, hourIn, type TemperatureIndex } from '@motorlife/domain';
import { findRoot, steadily } from '@motorlife/weibull';
import { fitCarried, type CarriedFit } from './carried-fit.ts';

/** The median life by which insulation is classed. */
const HOURS = 20_000;
/** Outside these temperatures, in °C, the line says nothing of any material. */
const COLDEST = -100;
const HOTTEST = 1000;

const celsiusAt = (covariate: number): number => 1 / (BOLTZMANN * covariate) + ABSOLUTE_ZERO;
const isPlausible = (celsius: number): boolean => celsius > COLDEST && celsius < HOTTEST;

/**
 * Undefined unless the one term is an estimated Arrhenius term. It comes from the lognormal fit, which for complete data
 * is the least-squares line of ln t on 1/T.
 */
export function temperatureIndex(fit: CarriedFit, timeUnit: string): TemperatureIndex | undefined {
  const { setup, terms, options } = fit;
  const [term] = terms;
  const hour = hourIn(timeUnit);
  if (terms.length !== 1 || term?.stress.relation !== 'arrhenius' || term.effect !== undefined || hour === undefined)
    return undefined;
  const lognormal =
    options.family === 'lognormal' ? fit : fitCarried(setup, { ...options, family: 'lognormal', shape: undefined });
  const energy = lognormal?.coefficients[0]!.estimate ?? 0;
  if (lognormal === undefined || energy <= 0) return undefined;

  const { column } = term.stress;
  const unit = setup.units[column]!;
  const logLife = Math.log(HOURS * hour);
  const modelAt = (celsius: number) => lognormal.modelUnder(steadily({ [column]: convertLevel(celsius, '°C', unit) }));
  const { levels } = setup.service.spells[0]!;
  const logMedian = lognormal.modelUnder(steadily(levels)).logLife(50).estimate;
  const covariate = term.covariate(levels) + (logLife - logMedian) / energy;
  const estimate = celsiusAt(covariate);
  const atHalfLife = celsiusAt(covariate - Math.LN2 / energy);
  if (!isPlausible(estimate) || !isPlausible(atHalfLife)) return undefined;

  function shortfall(celsius: number): number {
    // Where no temperature is cool enough, the search ends at the coldest.
    if (celsius <= COLDEST) return -1;
    const { lower } = modelAt(celsius).withConfidence({ sides: 'lower' }).bLife(50);
    return lower ? logLife - Math.log(lower) : 1;
  }
  const lower = findRoot(shortfall, estimate, (atHalfLife - estimate) / 2, 1e-7);
  return {
    hours: HOURS,
    estimate,
    lower: isPlausible(lower - 1) ? lower : null,
    halving_interval: atHalfLife - estimate,
  };
}
