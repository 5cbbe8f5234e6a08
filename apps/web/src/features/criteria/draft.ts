import {
  CONDITION_TYPES,
  DEFAULT_THRESHOLDS,
  isRatio,
  SETTINGS,
  type ConditionType,
  type Criteria,
  type CriteriaSettings,
} from '@motorlife/domain';
import * as z from 'zod/mini';
import { numberText, percentText, readNumber, readPercent } from '../../shared/forms/numbers.ts';
import { choiceName } from '../../shared/words/setting-names.ts';

// A draft holds what is typed, as text, with ratios in percent. It travels in the URL, so it has a schema.
export const rangeDraft = z.object({ column: z.string(), min: z.string(), max: z.string() });
const conditionDraft = z.object({
  kind: z.literal('condition'),
  type: z.enum(CONDITION_TYPES),
  threshold: z.string(),
  hold: z.string(),
  ranges: z.array(rangeDraft),
});
export type RangeDraft = z.infer<typeof rangeDraft>;
export type ConditionDraft = z.infer<typeof conditionDraft>;
export interface GroupDraft {
  kind: 'group';
  mode: 'or' | 'and';
  members: (ConditionDraft | GroupDraft)[];
}
export const groupDraft: z.ZodMiniType<GroupDraft> = z.object({
  kind: z.literal('group'),
  mode: z.enum(['or', 'and']),
  members: z.array(z.union([conditionDraft, z.lazy(() => groupDraft)])).check(z.minLength(1)),
});

export const conditionName = (type: string): string => choiceName(SETTINGS.failure_criteria, type);

export function thresholdUnit(type: ConditionType): string {
  if (isRatio(type)) return '%';
  return type === 'vibration' ? 'g' : '°C';
}

const thresholdText = (type: ConditionType, value: number): string => (isRatio(type) ? percentText : numberText)(value);

export const newCondition = (type: ConditionType): ConditionDraft => ({
  kind: 'condition',
  type,
  threshold: thresholdText(type, DEFAULT_THRESHOLDS[type]),
  hold: '0',
  ranges: [],
});

export const rangeDrafts = (ranges: CriteriaSettings['running_when']): RangeDraft[] =>
  ranges.map(({ column, min, max }) => ({ column, min: numberText(min), max: numberText(max) }));

function memberDraft(criteria: Criteria): ConditionDraft | GroupDraft {
  if ('conditions' in criteria)
    return { kind: 'group', mode: criteria.mode, members: criteria.conditions.map(memberDraft) };
  const { type, threshold, hold, only_when } = criteria;
  return {
    kind: 'condition',
    type,
    threshold: thresholdText(type, threshold),
    hold: numberText(hold),
    ranges: rangeDrafts(only_when),
  };
}

export function criteriaDraft(criteria: Criteria | null | undefined): GroupDraft {
  const root = criteria ? memberDraft(criteria) : newCondition('temperature');
  return root.kind === 'group' ? root : { kind: 'group', mode: 'or', members: [root] };
}

export const rangesOf = (ranges: readonly RangeDraft[]) =>
  ranges.map(({ column, min, max }) => ({
    column,
    min: readNumber(min) ?? undefined,
    max: readNumber(max) ?? undefined,
  }));

/** The criteria that a draft stands for. A group with one member is that member. */
export function criteriaOf(draft: ConditionDraft | GroupDraft): Criteria {
  if (draft.kind === 'group') {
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
