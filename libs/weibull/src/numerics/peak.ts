const GOLDEN = (3 - Math.sqrt(5)) / 2;

/**
 * The greatest value of a function with one peak between `low` and `high`, by Brent's mix of golden sections and
 * parabolas. The peak is placed to within `tolerance`, so the error of its value is of the order of its square.
 */
export function peakValue(f: (x: number) => number, low: number, high: number, tolerance = 1e-5): number {
  let best = (low + high) / 2;
  let atBest = f(best);
  let [second, atSecond, third, atThird] = [best, atBest, best, atBest];
  let step = 0;
  let stepBefore = 0;
  while (Math.max(best - low, high - best) > 2 * tolerance && atBest < Infinity) {
    const towardsSecond = (best - second) * (atBest - atThird);
    const towardsThird = (best - third) * (atBest - atSecond);
    const vertex =
      ((best - second) * towardsSecond - (best - third) * towardsThird) / (2 * (towardsThird - towardsSecond));
    const wider = high - best > best - low ? high - best : low - best;
    if (Math.abs(vertex) < Math.abs(stepBefore) / 2 && best + vertex > low && best + vertex < high) {
      stepBefore = step;
      step = vertex;
    } else {
      stepBefore = wider;
      step = GOLDEN * wider;
    }
    const x = best + (Math.abs(step) < tolerance ? Math.sign(wider) * tolerance : step);
    const value = f(x);
    if (value > atBest) {
      if (x > best) low = best;
      else high = best;
      [third, atThird, second, atSecond, best, atBest] = [second, atSecond, best, atBest, x, value];
      continue;
    }
    if (x > best) high = x;
    else low = x;
    if (value >= atSecond || second === best) [third, atThird, second, atSecond] = [second, atSecond, x, value];
    else if (value >= atThird || third === best || third === second) [third, atThird] = [x, value];
  }
  return atBest;
}
