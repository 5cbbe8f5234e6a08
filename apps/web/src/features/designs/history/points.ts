import { decidingBound, withSetBounds, type Estimate } from '@motorlife/domain';
import { factorBetween } from '../../fits/age-units.ts';
import type { ChangedFit } from '../../fits/fit-list.ts';
import { asItWas, type Judged } from '../../fits/judged.ts';

/** The requirement on B10 that a history is read against. */
export interface TargetLine {
  /** In the unit of the chart. */
  readonly value: number;
  readonly label: string;
  readonly confidence: number;
  /** The headline fit's verdict on it, which that fit need not have been run with. */
  readonly present: { readonly fitId: string; readonly verdict: Judged } | null;
}

/** A fit's verdict on B10 at the target's confidence. Its bounds are the same whatever life was asked for. */
export function verdictAgainst(target: TargetLine | null, fit: ChangedFit): Judged | undefined {
  if (target?.present?.fitId === fit.id) return target.present.verdict;
  return fit.targets.find(({ percent, confidenceLevel }) => percent === 10 && confidenceLevel === target?.confidence);
}

export function inUnit(value: Estimate, from: string, to: string): Estimate {
  const factor = factorBetween(from, to);
  const { estimate, lower, upper } = withSetBounds(value, from);
  return { estimate: estimate && estimate * factor, lower: lower && lower * factor, upper: upper && upper * factor };
}

/** B10 as the chart draws it. Against a target, the band has only bounds by which that target is judged. */
export function b10Point(fit: ChangedFit, target: TargetLine | null, timeUnit: string, isOtherSeries: boolean) {
  const verdict = verdictAgainst(target, fit);
  const decides = verdict !== undefined && !isOtherSeries && !decidingBound(asItWas(verdict)).isOverruled;
  return { ...inUnit(verdict ?? fit.b10, fit.timeUnit, timeUnit), hasOtherBounds: target !== null && !decides };
}
