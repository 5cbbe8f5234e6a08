/**
 * The root of an increasing function. It walks from `guess` in growing steps until the sign changes, then closes the
 * bracket by Chandrupatla's mix of bisection and inverse quadratic interpolation, so it cannot diverge.
 * `tolerance` is absolute near 0 and relative far from it. With no change of sign the root is ±Infinity.
 */
export function findRoot(f: (x: number) => number, guess: number, step: number, tolerance = 1e-11): number {
  let near = guess;
  let atNear = f(near);
  if (atNear === 0) return near;
  for (let stride = atNear < 0 ? step : -step; Math.abs(stride) < 1e150; stride *= 3) {
    const far = near + stride;
    const atFar = f(far);
    if (Number.isNaN(atNear) || Number.isNaN(atFar)) throw new RangeError(`No value between ${near} and ${far}`);
    if (atFar === 0) return far;
    if (atFar < 0 !== atNear < 0) return closeBracket(f, near, atNear, far, atFar, tolerance);
    near = far;
    atNear = atFar;
  }
  return atNear < 0 ? Infinity : -Infinity;
}

/** The root between `a` and `b`, where the function has the values `fa` and `fb`, of opposite signs. */
export function closeBracket(
  f: (x: number) => number,
  a: number,
  fa: number,
  b: number,
  fb: number,
  tolerance: number,
): number {
  let share = Number.isFinite(fa - fb) ? Math.min(0.99, Math.max(0.01, fa / (fa - fb))) : 0.5;
  for (let round = 0; round < 2000; round++) {
    const x = a + share * (b - a);
    const fx = f(x);
    if (Number.isNaN(fx)) break;
    // The new point becomes `a`, and `c` is the end of the bracket that it makes redundant.
    const crosses = fx < 0 !== fa < 0;
    const c = crosses ? b : a;
    const fc = crosses ? fb : fa;
    if (crosses) {
      b = a;
      fb = fa;
    }
    a = x;
    fa = fx;
    const margin = (tolerance * Math.max(1, Math.abs(a))) / Math.abs(b - a);
    if (fa === 0 || margin > 0.5) return Math.abs(fa) < Math.abs(fb) ? a : b;
    const position = (a - b) / (c - b);
    const rise = (fa - fb) / (fc - fb);
    const isSmooth = rise * rise < position && (1 - rise) * (1 - rise) < 1 - position;
    share = isSmooth
      ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
      : 0.5;
    share = Math.min(1 - margin, Math.max(margin, share));
  }
  throw new RangeError(`No root was found between ${a} and ${b}`);
}

/** The least whole number from `low` to `high` at which a test that stays true once it is true `holds`; else `high`. */
export function firstWhole(low: number, high: number, holds: (n: number) => boolean): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
