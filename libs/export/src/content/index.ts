/** What a result says, as sentences and tables with no layout. It runs in a browser too. */
export type { Block, Fact, Section } from './blocks.ts';
export { cautionBlocks } from './cautions.ts';
export { criteriaText } from './criteria.ts';
export { unusedColumnFacts } from './inputs.ts';
export * from './numbers.ts';
export { pairAnswers, pairsSection } from './pairs.ts';
export { planSections } from './plan.ts';
export { fitFlags, flagLines, scopeLines } from './scope.ts';
export type { FitFlag } from './scope.ts';
export type { Story } from './story.ts';
export { tell } from './tell.ts';
export { Voice } from './voice.ts';
