import {
  asGraphqlInput,
  CONDITION_KEYS,
  conditionsOf,
  CRITERIA_SETTINGS,
  type Criteria,
  type CriteriaSettings,
} from '@motorlife/domain';
import * as z from 'zod/mini';
import type { Input } from '../../shared/api/graphql.ts';
import { settingsExcept, textSchemas, textsOf, valuesOf } from '../../shared/settings/texts.ts';
import { criteriaDraft, criteriaOf, groupDraft, rangeDraft, rangeDrafts, rangesOf } from './draft.ts';

/** The settings of judging that one text can hold. The others are the criteria and the ranges, which have editors. */
const TEXT_SETTINGS = settingsExcept(CRITERIA_SETTINGS, ['failure_criteria', 'running_when', ...CONDITION_KEYS]);

/** The settings in the form's fold. A new setting of judging joins them. */
export const FOLDED_JUDGING_SETTINGS = settingsExcept(TEXT_SETTINGS, ['rated_efficiency']);

/** All that decides which life record a log becomes. */
export const judgingDraft = z.object({
  ...textSchemas(TEXT_SETTINGS),
  criteria: groupDraft,
  runningWhen: z.array(rangeDraft),
});
export type JudgingDraft = z.infer<typeof judgingDraft>;

export interface DesignDefaults {
  readonly defaultCriteria: unknown;
  readonly ratedEfficiency: number | null;
}

export const needsRated = (criteria: Criteria): boolean =>
  conditionsOf(criteria).some(({ type }) => type === 'efficiency_drop');

/** The draft of a fit's settings, or without a fit, that of the design's defaults. */
export function judgingOf(settings: CriteriaSettings | undefined, design: DesignDefaults): JudgingDraft {
  // A fit stores the design's rated efficiency even if unused, and the design's may have been corrected since.
  const usedRated = settings && needsRated(settings.failure_criteria) ? settings.rated_efficiency : undefined;
  return {
    ...textsOf(TEXT_SETTINGS, { ...settings, rated_efficiency: usedRated ?? design.ratedEfficiency }),
    criteria: criteriaDraft(settings?.failure_criteria ?? (design.defaultCriteria as Criteria | null)),
    runningWhen: rangeDrafts(settings?.running_when ?? []),
  };
}

/** The text settings that will act. The rated efficiency does so only where a condition needs it. */
export const activeJudgingSettings = (draft: JudgingDraft) =>
  needsRated(criteriaOf(draft.criteria)) ? TEXT_SETTINGS : FOLDED_JUDGING_SETTINGS;

export const judgingInput = (draft: JudgingDraft): Input<'AnalysisSettingsInput'> =>
  asGraphqlInput(CRITERIA_SETTINGS, {
    ...valuesOf(activeJudgingSettings(draft), draft),
    failure_criteria: criteriaOf(draft.criteria),
    running_when: rangesOf(draft.runningWhen),
  });
