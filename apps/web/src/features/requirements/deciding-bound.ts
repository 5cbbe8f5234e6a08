import type { Input } from '../../shared/api/graphql.ts';

interface Judgement {
  readonly verdict: Input<'TargetVerdict'>;
  /** The target, in the fit's unit like the bounds. */
  readonly life: number;
  readonly lower: number | null;
  readonly upper: number | null;
}

/**
 * The bound that a verdict rests on: a target is missed only if even the upper bound falls short.
 * @param targetLife the target in its own unit, which is also that of `inTargetUnit`
 */
export function decidingBound(judgement: Judgement, targetLife: number) {
  const side = judgement.verdict === 'MISSED' ? 'upper' : 'lower';
  const value = judgement[side];
  return value === null ? null : ({ side, value, inTargetUnit: (value * targetLife) / judgement.life } as const);
}
