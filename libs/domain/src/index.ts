/**
 * The types and settings that every other project speaks. Pure.
 *
 *     collections/  `evenlyChosen`, and `groupBy`, which Node 20 lacks
 *     criteria/     what counts as a failure in a log
 *     records/      life records, what their motors went through, missions, and where they came from
 *     units/        every unit that is known, and how it converts
 *     stress/       how life can depend on a stress, and the units of stresses
 *     settings/     what a user can set: each setting's type, default and wording, declared once
 *     results/      the documents that `--json` prints and the server stores, and `summaryOf`, which reads any of them
 *     server/       what the command line asks of the server's bundle
 */
export * from './collections/evenly-chosen.ts';
export * from './collections/group-by.ts';
export * from './criteria/criteria.ts';
export type * from './records/duty.ts';
export { hourIn, SECONDS_IN } from './records/durations.ts';
export type * from './records/log-facts.ts';
export * from './records/record.ts';
export * from './results/as-made.ts';
export type * from './results/comparison.ts';
export type * from './results/documents.ts';
export type * from './results/estimates.ts';
export type * from './results/plan.ts';
export * from './results/result.ts';
export * from './results/shown-bounds.ts';
export * from './results/stress.ts';
export * from './results/summary.ts';
export type * from './server/commands.ts';
export * from './settings/comparison.ts';
export { CONDITION_CHOICES, CONDITION_KEYS, CRITERIA_SETTINGS } from './settings/criteria.ts';
export type { CriteriaSettings } from './settings/criteria.ts';
export * from './settings/fitting.ts';
export * from './settings/graphql-input.ts';
export { MODEL_SETTINGS, MOST_DECLARED_MODES } from './settings/model.ts';
export type { ModeSettings } from './settings/model.ts';
export * from './settings/plan.ts';
export * from './settings/reading.ts';
export type * from './settings/setting.ts';
export * from './settings/settings.ts';
export * from './settings/stress.ts';
export * from './settings/target.ts';
export { endsOf, isWithin, splitPair, TOO_LARGE } from './settings/values.ts';
export * from './settings/voices.ts';
export * from './stress/levels.ts';
export type * from './stress/relation.ts';
export * from './stress/relations.ts';
export * from './stress/units.ts';
export * from './units/units.ts';
