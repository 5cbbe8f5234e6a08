import { fitWeibull, furtherTimeNeeded } from '@motorlife/weibull';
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

/** The verdict, with what it would take to show the target and whether it hangs on an assumed shape. */
export function answerTarget(fit: Fit, target: Target, survivors: Tally): TargetResult {
  const judged = judgeTarget(fit.model, target, unitsIn(survivors));
  const canRunOn = judged.verdict === 'not_shown' && !isArrhenius(fit);
  const answer = {
    ...judged,
    further_time: canRunOn ? furtherTimeNeeded(fit, survivors, target.percent, target.life) : null,
  };
  if (fit.options.shape === undefined) return answer;
  const other_shapes = OTHER_SHAPES.map((factor) => {
    const shape = factor * fit.model.shape;
    const { verdict, lower } = judgeTarget(fitWeibull(fit.sample, { ...fit.options, shape }).model, target, 0);
    return { shape, verdict, lower };
  });
  return { ...answer, other_shapes };
}
