/**
 * From life records and settings to a result document. Pure: the same input gives the same bytes.
 *
 *     analyze(set, settings, { version })      → { kind: 'fit' | 'modes', result, … }
 *     compare(labelledSets, settings, options) → { kind: 'comparison', result, fits }
 *     planTest(parsePlanSettings(raw))         → the plan's document
 *
 * `result` is what `--json` prints. A refusal is an `InputError`; `checkRequest` finds those that need no data.
 *
 * A `FitAnalysis` also holds the live `model` (any B-life, R(t), h(t), R(Δt | t₀) and remaining life, with bounds) and
 * its `fit`. `reliabilityTable` and `predictionTable` give the rows of the CSV exports. For charts, @motorlife/weibull
 * has `plottingPositions(fit.sample, fit.options)`, `kaplanMeier(fit.sample)`, `likelihoodContour(fit, level)`,
 * `covarianceOf(fit)`, `modelWithBounds(fit, method)` and `drawnValues(draws, quantity)`. Where `isArrhenius(fit)`,
 * `fit.groups` has each temperature's sample and `fit.modelAt(°C)` its model.
 *
 * Every verdict comes from `verdict/`, which fits the records again under their doubts. A bare model gives none.
 *
 * To spread Monte Carlo over threads: `simulationPlan`, then `simulate(plan, from, to)` on each, then `joinDraws`,
 * whose output goes to `analyze` as `options.simulation`.
 */
export { joinDraws, simulate } from '@motorlife/weibull';
export type { Draws, LifeModel, SimulationPlan } from '@motorlife/weibull';
export { analyzeFit } from './analyze-fit.ts';
export type { AnalysisOptions, FitAnalysis } from './analyze-fit.ts';
export { analyze } from './analyze.ts';
export type { Analysis } from './analyze.ts';
export { plottedTimes } from './correlation.ts';
export { isArrhenius } from './fit-records.ts';
export { namesOneMode } from './mode-names.ts';
export { simulationPlan } from './monte-carlo.ts';
export { compare } from './questions/compare.ts';
export type { Comparison, LabelledSet } from './questions/compare.ts';
export type { LabelledFit, ModesAnalysis } from './questions/modes.ts';
export { planTest } from './questions/plan.ts';
export { systemPredictionTable, systemReliability, systemReliabilityTable } from './questions/system-tables.ts';
export { predictionTable, reliabilityTable } from './tables.ts';
export type { PredictionRow, ReliabilityRow } from './tables.ts';
export { timeUnitOfInput } from './input-unit.ts';
