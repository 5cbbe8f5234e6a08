/**
 * From life records and settings to a result document. Pure: the same input gives the same bytes.
 *
 *     analyze(set, settings, { version })      → { kind: 'life' | 'modes' | 'stress', result, model, … }
 *     compare(labelledSets, settings, options) → { kind: 'comparison', result, parts }
 *     planTest(planSettings, mission)          → the plan's document
 *
 * `result` is what `--json` prints. A refusal is an `InputError`; `checkRequest` finds those that need no data.
 * Each folder imports only those below it:
 *
 *     plan/        the size of a test that is to show a target
 *     comparison/  the verdicts on pairs of designs
 *     kinds/       a folder for each kind of analysis; `kinds.ts` lists them
 *     fit/         what the kinds share: one fitted distribution, with its result, checks and tables
 *     verdict/     every verdict on a target. It fits the records again under their doubts, so a bare model gives none
 *     stress/      from levels, logs and missions to a stress model, and its findings
 *     settings/    the model that settings give each mode, and which of them go together
 *     records/     the modes, survivors and test conditions of records
 *
 * To spread Monte Carlo over threads: `simulationPlan`, then libs/weibull's `simulate(plan, from, to)` on each
 * and `joinDraws`, whose output goes to `analyze` as `options.simulation`.
 */
export { analyze, analyzeFit, simulationPlan } from './analyze.ts';
export { checkCombinations, checkRequest, goTogether, LOWEST_LEVEL_OF_BOUNDS } from './check-settings.ts';
export { compare } from './compare.ts';
export type { ComparedDesign, Comparison } from './compare.ts';
export type { LabelledSet } from './comparison/design.ts';
export { comparisonTables } from './comparison/tables.ts';
export { fitsOf } from './fit/analysis.ts';
export type { Carriage, FitAnalysis, LabelledFit, Tested } from './fit/analysis.ts';
export { plottedTimes } from './fit/correlation.ts';
export { CLEAR_LEAD } from './fit/model-check.ts';
export { predictionTable, reliabilityTable } from './fit/tables.ts';
export type { PredictionRow, ReliabilityRow } from './fit/tables.ts';
export { hasParts } from './kinds.ts';
export type { Analysis } from './kinds.ts';
export type { LifeAnalysis } from './kinds/life/life.ts';
export type { ModesAnalysis } from './kinds/modes/modes.ts';
export { systemPredictionTable, systemReliabilityTable } from './kinds/modes/system-tables.ts';
export type { ArrheniusAnalysis } from './kinds/arrhenius/arrhenius.ts';
export type { StressAnalysis } from './kinds/stress/stress.ts';
export { isSameColumn } from './records/column-names.ts';
export { planTest } from './plan/plan.ts';
export { timeUnitOfInput } from './records/input-unit.ts';
export { namesOneMode } from './records/mode-names.ts';
export { serviceKeyOf } from './settings/service-key.ts';
export { isCompound } from './verdict/subject.ts';
export type { AnyFit } from './verdict/subject.ts';
export { compoundOf } from './settings/models.ts';
