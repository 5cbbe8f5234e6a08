/**
 * The part of `content.ts` that the client's first screen needs. A bundler loads every module behind an index with the
 * first page that imports it, so the wording of whole results must not be reachable from here.
 */
export { requirementBound } from './content/bound.ts';
export { figureOf, lifeFigure, linesOf } from './content/figure.ts';
export type { Figure } from './content/figure.ts';
export * from './content/numbers.ts';
export { missionText, requirementText } from './content/requirement.ts';
export { settingInWords } from './content/settings.ts';
export { Voice } from './content/voice.ts';
