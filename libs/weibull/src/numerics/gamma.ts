// The special functions are written here, and tested against R, because the packaged ones take longer to load than
// a whole analysis takes to run, and their inverses import Node's `tty`.

export const LOG_ROOT_TWO_PI = 0.9189385332046728;

/** ln Γ(x) for x > 0: Stirling's series, after Γ(x + 1) = x·Γ(x) has carried x to 10 or more. */
export function logGamma(x: number): number {
  let product = 1;
  for (; x < 10; x++) product *= x;
  const w = 1 / (x * x);
  const series = 1 / 12 - w * (1 / 360 - w * (1 / 1260 - w * (1 / 1680 - w * (1 / 1188 - (w * 691) / 360360))));
  return (x - 0.5) * Math.log(x) - x + LOG_ROOT_TWO_PI + series / x - Math.log(product);
}

/** γ(k, x)·eˣ/xᵏ by its power series, which is quick for x < k + 1. */
export function scaledLowerGamma(k: number, x: number): number {
  let term = 1 / k;
  let sum = term;
  for (let next = k + 1; term > sum * 1e-17; next++) {
    term *= x / next;
    sum += term;
  }
  return sum;
}

/** Γ(k, x)·eˣ/xᵏ by Legendre's continued fraction (Lentz's method), for finite x ≥ k + 1. */
export function scaledUpperGamma(k: number, x: number): number {
  let denominator = x + 1 - k;
  let forward = Infinity;
  let backward = 1 / denominator;
  let value = backward;
  for (let i = 1, change = 0; Math.abs(change - 1) > 1e-15; i++) {
    const numerator = i * (k - i);
    denominator += 2;
    backward = 1 / (denominator + numerator * backward);
    forward = denominator + numerator / forward;
    change = forward * backward;
    value *= change;
  }
  return value;
}

/** Q(k, x), the regularised upper incomplete gamma function. */
export function upperGamma(k: number, x: number): number {
  if (x <= 0) return 1;
  if (x === Infinity) return 0;
  const factor = Math.exp(k * Math.log(x) - x - logGamma(k));
  return x < k + 1 ? 1 - factor * scaledLowerGamma(k, x) : factor * scaledUpperGamma(k, x);
}

/** The chance that χ² with these degrees of freedom exceeds `statistic`. */
export const chiSquareTail = (statistic: number, degrees: number): number => upperGamma(degrees / 2, statistic / 2);
