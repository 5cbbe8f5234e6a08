/** A trigonometric polynomial. */
export interface Periodic {
  /** The larger amplitude of its two highest harmonics. A small one shows that the values pin the curve down. */
  readonly ripple: number;
  at(angle: number): number;
}

/** The trigonometric polynomial through `values`, an even number of them at even steps around the circle. */
export function periodicThrough(values: readonly number[]): Periodic {
  const { length } = values;
  const half = length / 2;
  const stepCosines = values.map((_, i) => Math.cos((i * Math.PI) / half));
  const stepSines = values.map((_, i) => Math.sin((i * Math.PI) / half));
  const harmonics = Array.from({ length: half + 1 }, (_, order) => {
    let cosine = 0;
    let sine = 0;
    for (let i = 0; i < length; i++) {
      cosine += values[i]! * stepCosines[(order * i) % length]!;
      sine += values[i]! * stepSines[(order * i) % length]!;
    }
    const share = (order === 0 || order === half ? 0.5 : 1) / half;
    return { cosine: share * cosine, sine: share * sine };
  });
  return {
    ripple: Math.max(...harmonics.slice(-2).map(({ cosine, sine }) => Math.hypot(cosine, sine))),
    // Horner's rule in exp(i·angle), which needs only one sine and cosine.
    at(angle) {
      const turnCosine = Math.cos(angle);
      const turnSine = Math.sin(angle);
      let real = 0;
      let imaginary = 0;
      for (let order = half; order >= 0; order--) {
        const { cosine, sine } = harmonics[order]!;
        const turned = real * turnCosine - imaginary * turnSine;
        imaginary = real * turnSine + imaginary * turnCosine - sine;
        real = turned + cosine;
      }
      return real;
    },
  };
}
