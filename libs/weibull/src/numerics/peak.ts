const GOLDEN = (3 - Math.sqrt(5)) / 2;

/**
 * The greatest value of a function with one peak between `low` and `high`, by Brent's mix of golden sections and
 * parabolas. The peak is placed to within `tolerance`, so the error of its value is of the order of its square.
 */
export function peakValue(f: (x: number) => number, low: number, high: number, tolerance = 1e-5): number {
  // The three highest points so far, through which the parabola is laid.
  const middle = (low + high) / 2;
  let best = { x: middle, value: f(middle) };
  let second = best;
  let third = best;
  let step = 0;
  let stepBefore = 0;
  while (Math.max(best.x - low, high - best.x) > 2 * tolerance && best.value < Infinity) {
    const bySecond = (best.x - second.x) * (best.value - third.value);
    const byThird = (best.x - third.x) * (best.value - second.value);
    const toVertex = ((best.x - second.x) * bySecond - (best.x - third.x) * byThird) / (2 * (byThird - bySecond));
    const toFarEnd = high - best.x > best.x - low ? high - best.x : low - best.x;
    const fitsParabola =
      Math.abs(toVertex) < Math.abs(stepBefore) / 2 && best.x + toVertex > low && best.x + toVertex < high;
    stepBefore = fitsParabola ? step : toFarEnd;
    step = fitsParabola ? toVertex : GOLDEN * toFarEnd;
    const x = best.x + (Math.abs(step) < tolerance ? Math.sign(toFarEnd) * tolerance : step);
    const trial = { x, value: f(x) };
    if (trial.value > best.value) {
      if (x > best.x) low = best.x;
      else high = best.x;
      third = second;
      second = best;
      best = trial;
      continue;
    }
    if (x > best.x) high = x;
    else low = x;
    if (trial.value >= second.value || second.x === best.x) {
      third = second;
      second = trial;
    } else if (trial.value >= third.value || third.x === best.x || third.x === second.x) third = trial;
  }
  return best.value;
}
