/**
 * Life statistics, with no I/O, clock or unseeded randomness.
 *
 *     observations → toSample → fitSample | fitStress → Fit, whose `model` answers with bounds
 *
 * The folders stack in this order: numerics; samples; distributions; likelihood and nonparametric; inference. On top are
 * stress, modes, comparison, forecast, planning and simulation, none of which imports another. Last is compound, with the
 * distributions whose likelihood is not concave.
 */
export { lifeRatio, ratioAgainst } from './comparison/life-ratio.ts';
export type { LifeRatio, RatioAgainstMargin } from './comparison/life-ratio.ts';
export { holm, testAssumedShape, testSameness, testSameShape } from './comparison/sameness.ts';
export { fitCompound } from './compound/fit.ts';
export type { CompoundFit } from './compound/fit.ts';
export { forecastCompound } from './compound/forecast.ts';
export { compoundRivals } from './compound/rivals.ts';
export type { CompoundRival } from './compound/rivals.ts';
export { forecastFailures, forecastSeries } from './forecast/forecast.ts';
export type { Forecast } from './forecast/forecast.ts';
export type { Confidence } from './inference/confidence.ts';
export { fitSample, plotOptionsOf } from './inference/fit.ts';
export type { Fit } from './inference/fit.ts';
export type { LifeModel } from './inference/life-model.ts';
export type { Lives } from './inference/lives.ts';
export { checkFitOptions } from './inference/options.ts';
export type { FitOptions } from './inference/options.ts';
export { aiccOf, fitRivals } from './inference/rivals.ts';
export type { Rival } from './inference/rivals.ts';
export { covarianceOf, likelihoodContour, modelWithBounds } from './inference/uncertainty.ts';
export type { Covariance } from './inference/uncertainty.ts';
export { ratioTest } from './likelihood/ratio-tests.ts';
export type { RatioTest } from './likelihood/ratio-tests.ts';
export { lastSeenWorking, spreadOtherModes } from './modes/competing.ts';
export { SeriesModel } from './modes/series.ts';
export { kaplanMeier } from './nonparametric/kaplan-meier.ts';
export { plottingPositions } from './nonparametric/probability-plot.ts';
export type { PlottingPosition } from './nonparametric/probability-plot.ts';
export { normalProbability, normalQuantile } from './numerics/normal.ts';
export { findRoot } from './numerics/root.ts';
export { sumOf } from './numerics/sums.ts';
export { randomStream } from './numerics/random.ts';
export type { Uniform } from './numerics/random.ts';
export { chanceOfAsMany, chanceOfPassing, demonstrationTime, demonstrationUnits } from './planning/demonstration.ts';
export type { Demonstration } from './planning/demonstration.ts';
export { furtherTimeNeeded } from './planning/further-time.ts';
export { toSample } from './samples/sample.ts';
export type { Observation, Sample, Tally } from './samples/sample.ts';
export { planSimulation } from './simulation/plan.ts';
export type { SimulationPlan } from './simulation/plan.ts';
export { joinDraws, simulate } from './simulation/simulate.ts';
export type { Draws } from './simulation/simulate.ts';
export { correlationShare, drawnValues, histogramOf, spreadOf } from './simulation/spread.ts';
export { accelerationOf, damageShares, steadily } from './stress/exposure.ts';
export type { Duty } from './stress/exposure.ts';
export { fitStress } from './stress/fit.ts';
export type { StressFit } from './stress/fit.ts';
export type { StressGroup } from './stress/groups.ts';
export { tangledTerms } from './stress/terms.ts';
export type { StressModel } from './stress/terms.ts';
