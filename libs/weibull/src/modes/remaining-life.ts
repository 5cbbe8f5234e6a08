// What is left of the life of a motor that fails at the first of its modes, at the estimates.
import { hazardOfPercent } from '../distributions/quantities.ts';
import { finiteOrNull } from '../inference/confidence.ts';
import type { Lives } from '../inference/lives.ts';
import { sumOf } from '../numerics/sums.ts';

/** Beyond this, e to the power of a logarithm nears the range of a double. */
const MOST_LOG_TIME = 600;

const addedHazard = (modes: readonly Lives[], age: number, logHorizon: number): number =>
  sumOf(modes.map((mode) => mode.hazardWithin(age, Math.exp(logHorizon)).estimate));

/** ln t of the further time t in which the motor gains this cumulative hazard, by bisection. Null if it never does. */
function logTimeAt(modes: readonly Lives[], age: number, hazard: number): number | null {
  let low = -700;
  let high = 700;
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (addedHazard(modes, age, middle) < hazard) low = middle;
    else high = middle;
  }
  return Math.abs(low) > MOST_LOG_TIME ? null : low;
}

export function medianRemainingLife(modes: readonly Lives[], age: number): number | null {
  const logMedian = logTimeAt(modes, age, Math.LN2);
  return logMedian === null ? null : Math.exp(logMedian);
}

/** The slope of ln H on ln t, which for a Weibull distribution is β. It is 0 for a mode that never reaches B50. */
function steepnessOf(mode: Lives): number {
  const rise = Math.log(hazardOfPercent(50) / hazardOfPercent(10));
  return rise / (mode.logLife(50).estimate - mode.logLife(10).estimate) || 0;
}

/** ∫ R(t | age) dt, by the trapezoid rule on ln t. Null where some motors never fail. */
export function meanRemainingLife(modes: readonly Lives[], age: number): number | null {
  const logMedian = logTimeAt(modes, age, Math.LN2);
  const logEnd = logTimeAt(modes, age, 100);
  if (logMedian === null || logEnd === null) return null;
  const step = 0.25 / Math.max(1, ...modes.map((mode) => Math.min(steepnessOf(mode), 200)));
  let mean = 0;
  for (let logTime = logEnd; logTime > logMedian - 30; logTime -= step) {
    mean += step * Math.exp(logTime - addedHazard(modes, age, logTime));
  }
  return finiteOrNull(mean);
}
