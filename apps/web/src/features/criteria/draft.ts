import { CONDITION_TYPES, conditionsOf, DEFAULT_THRESHOLDS, isRatio } from '@motorlife/domain';
import type { ConditionType, Criteria, CriteriaSettings } from '@motorlife/domain';
import * as z from 'zod/mini';
import { upper } from '../../shared/api/enums.ts';
import type { Input } from '../../shared/api/graphql.ts';
import { numberText, percentText, readNumber, readPercent } from '../../shared/forms/numbers.ts';

// A draft holds what is typed, as text, with ratios in percent. It travels in the URL, so it has a schema.
const rangeDraft = z.object({ column: z.string(), min: z.string(), max: z.string() });
const conditionDraft = z.object({
  type: z.enum(CONDITION_TYPES),
  threshold: z.string(),
  hold: z.string(),
  ranges: z.array(rangeDraft),
});
export type RangeDraft = z.infer<typeof rangeDraft>;
export type ConditionDraft = z.infer<typeof conditionDraft>;
export interface GroupDraft {
  mode: 'or' | 'and';
  members: (ConditionDraft | GroupDraft)[];
}
const groupDraft: z.ZodMiniType<GroupDraft> = z.object({
  mode: z.enum(['or', 'and']),
  members: z.array(z.union([conditionDraft, z.lazy(() => groupDraft)])).check(z.minLength(1)),
});

/** All that decides what a log comes to. */
export const judgingDraft = z.object({
  criteria: groupDraft,
  ratedEfficiency: z.string(),
  minCurrent: z.string(),
  maxGap: z.string(),
  runningWhen: z.array(rangeDraft),
});
export type JudgingDraft = z.infer<typeof judgingDraft>;

export const thresholdUnit = (type: ConditionType): string => (isRatio(type) ? '%' : type === 'vibration' ? 'g' : '°C');
const thresholdText = (type: ConditionType, value: number): string => (isRatio(type) ? percentText : numberText)(value);

export const newCondition = (type: ConditionType): ConditionDraft => ({
  type,
  threshold: thresholdText(type, DEFAULT_THRESHOLDS[type]),
  hold: '0',
  ranges: [],
});

const rangeDrafts = (ranges: CriteriaSettings['running_when']): RangeDraft[] =>
  ranges.map(({ column, min, max }) => ({ column, min: numberText(min), max: numberText(max) }));

function memberDraft(criteria: Criteria): ConditionDraft | GroupDraft {
  if ('conditions' in criteria) return { mode: criteria.mode, members: criteria.conditions.map(memberDraft) };
  const { type, threshold, hold, only_when } = criteria;
  return { type, threshold: thresholdText(type, threshold), hold: numberText(hold), ranges: rangeDrafts(only_when) };
}

export function criteriaDraft(criteria: Criteria | null | undefined): GroupDraft {
  const root = criteria ? memberDraft(criteria) : newCondition('temperature');
  return 'members' in root ? root : { mode: 'or', members: [root] };
}

export interface DesignDefaults {
  readonly defaultCriteria: unknown;
  readonly ratedEfficiency: number | null;
}

export const needsRated = (criteria: Criteria): boolean =>
  conditionsOf(criteria).some(({ type }) => type === 'efficiency_drop');

/** A fit stores the design's rated efficiency even where it has no use for it, and the design's may be corrected since. */
const ratedOf = (settings: CriteriaSettings | undefined, design: DesignDefaults) =>
  settings && needsRated(settings.failure_criteria)
    ? (settings.rated_efficiency ?? design.ratedEfficiency)
    : design.ratedEfficiency;

/** That of a fit's settings, or without one, that of the design. */
export const judgingOf = (settings: CriteriaSettings | undefined, design: DesignDefaults): JudgingDraft => ({
  criteria: criteriaDraft(settings?.failure_criteria ?? (design.defaultCriteria as Criteria | null)),
  ratedEfficiency: percentText(ratedOf(settings, design)),
  minCurrent: numberText(settings?.min_current ?? 1),
  maxGap: numberText(settings?.max_gap),
  runningWhen: rangeDrafts(settings?.running_when ?? []),
});

const rangesOf = (ranges: readonly RangeDraft[]) =>
  ranges.map(({ column, min, max }) => ({
    column,
    min: readNumber(min) ?? undefined,
    max: readNumber(max) ?? undefined,
  }));

/** A group of one is that one. */
export function criteriaOf(draft: ConditionDraft | GroupDraft): Criteria {
  if ('members' in draft) {
    const conditions = draft.members.map(criteriaOf);
    return conditions.length === 1 ? conditions[0]! : { mode: draft.mode, conditions };
  }
  const { type, threshold, hold, ranges } = draft;
  return {
    type,
    threshold: (isRatio(type) ? readPercent : readNumber)(threshold) ?? DEFAULT_THRESHOLDS[type],
    hold: readNumber(hold) ?? 0,
    only_when: rangesOf(ranges),
  };
}

export function criteriaInput(criteria: Criteria): Input<'FailureCriteriaInput'> {
  if ('conditions' in criteria)
    return { mode: upper(criteria.mode), conditions: criteria.conditions.map(criteriaInput) };
  const { type, threshold, hold, only_when } = criteria;
  return { type: upper(type), threshold, hold, onlyWhen: [...only_when] };
}

export const judgingInput = (draft: JudgingDraft): Input<'AnalysisSettingsInput'> => ({
  failureCriteria: criteriaInput(criteriaOf(draft.criteria)),
  ratedEfficiency: needsRated(criteriaOf(draft.criteria))
    ? (readPercent(draft.ratedEfficiency) ?? undefined)
    : undefined,
  minCurrent: readNumber(draft.minCurrent) ?? undefined,
  maxGap: readNumber(draft.maxGap) ?? undefined,
  runningWhen: rangesOf(draft.runningWhen),
});
