/** The labels that `@motorlife/export/figures` needs, apart for the same reason. */
export { barReasons } from './bars.ts';
export { distributionLabels } from './distributions.ts';
export { inputLabels } from './inputs.ts';
export { resultLabels } from './result.ts';
export { settingValueLabels } from './setting-values.ts';
export { storedMissionLabels } from './stored-missions.ts';
export { targetLabels } from './target.ts';
