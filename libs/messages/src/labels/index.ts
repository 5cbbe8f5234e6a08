/**
 * The wording of printed results, charts and reports, as `someLabels[language]`. Lives and percentages arrive already
 * formatted, with their units; counts arrive as numbers, since English has plurals.
 */
export { barReasons } from './bars.ts';
export { carriageLabels } from './carriage.ts';
export { cautionLabels } from './cautions.ts';
export { chartLabels } from './charts.ts';
export { checkLabels } from './checks.ts';
export { comparisonLabels } from './comparison.ts';
export { custodyLabels } from './custody.ts';
export { distributionLabels } from './distributions.ts';
export { forecastLabels } from './forecast.ts';
export { inputLabels } from './inputs.ts';
export { meaningLabels } from './meaning.ts';
export { methodLabels } from './methods.ts';
export { modeLabels } from './modes.ts';
export { planLabels } from './plan.ts';
export { reportLabels } from './report.ts';
export { resultLabels } from './result.ts';
export { scopeLabels } from './scope.ts';
export { settingValueLabels } from './setting-values.ts';
export { stressLabels } from './stress.ts';
export { targetLabels } from './target.ts';
export { trailActionLabels, type SentenceParts, type TrailAction } from './trail-actions.ts';
export { trailFieldLabels } from './trail-fields.ts';
export { trailSubjectLabels } from './trail-subjects.ts';
export { workbookLabels } from './workbook.ts';
export { storedMissionLabels } from './stored-missions.ts';
