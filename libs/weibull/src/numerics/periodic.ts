/**
 * The trigonometric polynomial through `values`, an even number of them at even steps around the circle.
 * It is undefined unless its two highest harmonics are under `tolerance`, which shows that the values pin the curve down.
 */
export function periodicThrough(values: readonly number[], tolerance: number): ((angle: number) => number) | undefined {
  const half = values.length / 2;
  const harmonics = Array.from({ length: half + 1 }, (_, order) => {
    const share = (order === 0 || order === half ? 0.5 : 1) / half;
    const project = (wave: (angle: number) => number): number =>
      share * values.reduce((sum, value, i) => sum + value * wave((order * i * Math.PI) / half), 0);
    return { cosine: project(Math.cos), sine: project(Math.sin) };
  });
  if (!harmonics.slice(-2).every(({ cosine, sine }) => Math.hypot(cosine, sine) < tolerance)) return undefined;
  return (angle) =>
    harmonics.reduce(
      (sum, { cosine, sine }, order) => sum + cosine * Math.cos(order * angle) + sine * Math.sin(order * angle),
      0,
    );
}
