/** What a result says, as sentences and tables with no layout. It runs in a browser too. */
export type { Block, Section } from './content/blocks.ts';
export { boundText, requirementBound } from './content/bound.ts';
export { cautionBlocks } from './content/cautions.ts';
export { criteriaText } from './content/criteria.ts';
export { figureOf, lifeFigure } from './content/figure.ts';
export type { Figure } from './content/figure.ts';
export { unusedColumnFacts } from './content/inputs.ts';
export * from './content/numbers.ts';
export { planSections } from './content/plan.ts';
export { promiseAdvice } from './content/promise.ts';
export { fitFlags, flagLines, scopeLines } from './content/scope.ts';
export type { FitFlag } from './content/scope.ts';
export { settingInWords, targetText } from './content/settings.ts';
export type { Story } from './content/story.ts';
export { Voice } from './content/voice.ts';
export { pairAnswers, pairsSection, whyOverruled } from './kinds/comparison-pairs.ts';
export { tell } from './kinds/kinds.ts';
export { printable } from './text/terminal.ts';
