import { furtherTimeNeeded } from '@motorlife/weibull';
import type { Estimate, Fit, LifeModel, SeriesModel, Tally } from '@motorlife/weibull';
import { isArrhenius, unitsIn } from '../fit-records.ts';
import type { TargetResult, TargetVerdict } from '../result.ts';
import type { Target } from '../settings/target.ts';

/** What an assumed shape is multiplied by, to see whether an answer hangs on it. */
export const OTHER_SHAPES = [2 / 3, 1.5];

function verdictOn({ lower, upper }: Estimate, life: number): TargetVerdict {
  // The allowance is the numerical error of a bound, so that a test run exactly as planned passes.
  if (lower !== null && lower >= life * (1 - 1e-8)) return 'met';
  return upper !== null && upper < life ? 'missed' : 'not_shown';
}

/** `met` when the one-sided lower bound reaches the target, and `missed` when the one-sided upper bound is below it. */
export function judgeTarget(
  model: LifeModel | SeriesModel,
  { percent, life }: Target,
  survivors: number,
): TargetResult {
  const oneSided = model.withConfidence({ sides: 'each' });
  const bLife = oneSided.bLife(percent);
  return {
    percent,
    life,
    verdict: verdictOn(bLife, life),
    ...bLife,
    demonstrated_reliability: oneSided.reliability(life).lower,
    survivors,
    further_time: null,
  };
}

/** The verdict at other shapes than the one assumed. `modelAt` refits the records with another. */
export function atOtherShapes(
  assumed: number,
  target: Target,
  modelAt: (shape: number) => LifeModel | SeriesModel,
): NonNullable<TargetResult['other_shapes']> {
  return OTHER_SHAPES.map((factor) => {
    const shape = factor * assumed;
    const { verdict, lower } = judgeTarget(modelAt(shape), target, 0);
    return { shape, verdict, lower };
  });
}

/** The verdict, with what it would take to show the target and whether it hangs on an assumed shape. */
export function answerTarget(
  fit: Fit,
  target: Target,
  survivors: Tally,
  modelAt: (shape: number) => LifeModel,
): TargetResult {
  const judged = judgeTarget(fit.model, target, unitsIn(survivors));
  const canRunOn = judged.verdict === 'not_shown' && !isArrhenius(fit);
  const answer = {
    ...judged,
    further_time: canRunOn ? furtherTimeNeeded(fit, survivors, target.percent, target.life) : null,
  };
  const { shape } = fit.options;
  return shape === undefined ? answer : { ...answer, other_shapes: atOtherShapes(shape, target, modelAt) };
}
