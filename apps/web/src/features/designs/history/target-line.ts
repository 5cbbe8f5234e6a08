import { chartLabels } from '@motorlife/messages/labels';
import { translated } from '../../../shared/words/language.ts';
import { factorBetween } from '../../fits/age-units.ts';
import type { ChangedFit } from '../../fits/fit-list.ts';
import type { Headline } from '../../fits/headline.tsx';
import { lifeUnitsOf } from '../../fits/life-units.ts';
import { holdsUnder } from '../../fits/missions.ts';
import { targetText } from '../../fits/target-text.ts';
import type { JudgedRequirement } from '../../requirements/requirement.ts';
import type { TargetLine } from './points.ts';

export type HeadlinePlace = Pick<Headline, 'id' | 'series' | 'timeUnit' | 'mission'>;

/** A requirement's life in a fit's own time, by way of its equivalent or its mission if need be. NaN if it does not convert. */
function lifeIn(fit: ChangedFit, { life, unit }: JudgedRequirement): number {
  const ways = lifeUnitsOf(fit);
  // A year of a mission is its hours of driving, and not those of the calendar.
  const way = ways.find((other) => other.unit === unit) ?? ways.find((other) => factorBetween(unit, other.unit) > 0);
  return way ? (life * factorBetween(unit, way.unit)) / way.factor : NaN;
}

/**
 * The line of the requirement on B10 that fits like `sample` answer to, if its life is known in their unit. One under
 * a mission says nothing of lives under other conditions.
 * @param headline the fit that the requirements were judged on, if it is of the dataset on show
 */
export function targetLine(
  sample: ChangedFit,
  requirements: readonly JudgedRequirement[],
  headline: HeadlinePlace | null,
): TargetLine | null {
  const requirement = requirements.find(
    (required) => required.percent === 10 && required.mode === sample.mode && holdsUnder(required, sample),
  );
  if (!requirement) return null;
  const { confidence, result } = requirement;
  const isJudgedAlike = headline !== null && headline.mission?.fileId === sample.mission?.fileId;
  const present = isJudgedAlike && result ? { fitId: headline.id, verdict: result } : null;
  const value = present
    ? present.verdict.life * factorBetween(headline!.timeUnit, sample.timeUnit)
    : lifeIn(sample, requirement);
  const label = `${translated(chartLabels).target} ${targetText(requirement)}`;
  return value > 0 ? { value, label, confidence, present } : null;
}
