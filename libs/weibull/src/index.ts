/**
 * Weibull statistics, with no I/O, clock or unseeded randomness.
 *
 *     observations → toSample → fitWeibull | fitArrhenius → Fit, whose `model` answers with bounds
 *
 * Everything else takes a `Fit` or its `sample`: plots, Monte Carlo, and the questions in `questions/`.
 */
export type { Confidence } from './estimate.ts';
export { fitWeibull } from './fit.ts';
export type { Fit, FitOptions } from './fit.ts';
export type { LifeModel } from './model.ts';
export { kaplanMeier, plottingPositions } from './nonparametric.ts';
export type { PlottingPosition, SurvivalStep } from './nonparametric.ts';
export { fitArrhenius } from './questions/arrhenius.ts';
export type { ArrheniusFit, TemperatureGroup } from './questions/arrhenius.ts';
export { holm, testSameness } from './questions/comparison.ts';
export { lastSeenWorking, spreadOtherModes } from './questions/competing.ts';
export { chanceOfAsMany, chanceOfPassing, demonstrationTime, demonstrationUnits } from './questions/demonstration.ts';
export { forecastFailures } from './questions/forecast.ts';
export type { Forecast } from './questions/forecast.ts';
export { furtherTimeNeeded } from './questions/further-time.ts';
export type { RatioTest } from './questions/homogeneity.ts';
export { lifeRatio } from './questions/life-ratio.ts';
export { fitRivals } from './questions/rivals.ts';
export type { Rival } from './questions/rivals.ts';
export { forecastSeries } from './questions/series-forecast.ts';
export { SeriesModel } from './questions/series.ts';
export { testAssumedShape, testSameShape } from './questions/shape-tests.ts';
export { toSample } from './sample.ts';
export type { Observation, Sample, Tally } from './sample.ts';
export { planSimulation } from './simulation/plan.ts';
export type { SimulationPlan } from './simulation/plan.ts';
export { randomStream } from './simulation/random.ts';
export type { Uniform } from './simulation/random.ts';
export { joinDraws, simulate } from './simulation/simulate.ts';
export type { Draws } from './simulation/simulate.ts';
export { correlationShare, drawnValues, spreadOf } from './simulation/spread.ts';
export { covarianceOf, likelihoodContour, modelWithBounds } from './uncertainty.ts';
export type { Covariance } from './uncertainty.ts';
