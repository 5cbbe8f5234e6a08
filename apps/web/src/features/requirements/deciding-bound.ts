import type { JudgedRequirement } from './requirement.ts';

/**
 * The bound that a verdict rests on: a target is missed only if even the upper bound falls short.
 * @param targetLife the target in its own unit, like `inTargetUnit`. The judgement's lives are in the fit's unit
 */
export function decidingBound(judgement: NonNullable<JudgedRequirement['result']>, targetLife: number) {
  const side = judgement.verdict === 'MISSED' ? 'upper' : 'lower';
  const value = judgement[side];
  return value === null ? null : ({ side, value, inTargetUnit: (value * targetLife) / judgement.life } as const);
}
