/**
 * The types and settings that every other project speaks. Pure.
 *
 *     criteria/   what counts as a failure in a log
 *     records/    life records, and where they came from
 *     settings/   what a user can set, with its checks and defaults
 *     results/    the documents that `--json` prints and the server stores
 */
export * from './criteria/criteria.ts';
export type * from './records/log-facts.ts';
export * from './records/record.ts';
export type * from './records/trace.ts';
export type * from './results/documents.ts';
export type * from './results/estimates.ts';
export * from './results/result.ts';
export { checkCombinations, checkRequest } from './settings/combinations.ts';
export * from './settings/index.ts';
export { parsePlanSettings, PLAN_SETTING_KEYS } from './settings/plan.ts';
export type { PlanSettings } from './settings/plan.ts';
export * from './settings/target.ts';
