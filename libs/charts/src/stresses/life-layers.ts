import type { Sample } from '@motorlife/weibull';
import { distinctTimes } from '../curves/curve-lines.ts';
import { clamp, isWithin, reachOf, type Axis, type Range } from '../drawing/axes.ts';
import { band, line, markers, notes, rules, type Layer, type Point } from '../drawing/layers.ts';
import { DASHED, DOTTED, INK, MUTED } from '../drawing/style.ts';
import type { LivesAt, StressLives } from './lives.ts';

const MOST_POINTS = 600;
export const BOUNDS_OPACITY = 0.12;
/** A factor's lives stand this far to the right of its units. */
const BESIDE = 0.14;

/** Some of each test's times, less those that would be drawn over another. */
export function unitPoints({ tests }: StressLives, timesOf: (sample: Sample) => Float64Array, y: Axis): Point[] {
  const places = clamp(MOST_POINTS / tests.length, [2, 150]);
  const points = tests.flatMap(({ place, sample, factor }) => {
    const times = timesOf(sample).map((time) => time * factor);
    return distinctTimes(times, y, places).map((time) => ({ x: place, y: time }));
  });
  return points.filter((_, i) => i % Math.ceil(points.length / MOST_POINTS) === 0);
}

function boundsOf({ place, b10 }: LivesAt, isOneSided: boolean, y: Axis) {
  const upper = isOneSided ? b10.estimate : b10.upper;
  return { x: place, y: clamp(b10.lower ?? 0, reachOf(y)), y2: clamp(upper ?? Infinity, reachOf(y)) };
}

/** B10 with its band, and B50, dashed beyond the tests. With no failure, the bound on B10 alone. */
export function lineLayers({ rows, tested }: StressLives, isOneSided: boolean, y: Axis): Layer[] {
  const pathOf = (lifeOf: (row: LivesAt) => number | null, range: Range = [-Infinity, Infinity]): Point[] =>
    rows.flatMap((row) => (isWithin(row.place, range) && lifeOf(row) ? [{ x: row.place, y: lifeOf(row)! }] : []));
  function lifeLine(text: string, lifeOf: (row: LivesAt) => number | null, colour: string, strokeWidth: number) {
    const ends = pathOf(lifeOf).slice(-1);
    return [
      ...line(pathOf(lifeOf, tested), colour, { strokeWidth }),
      ...line(pathOf(lifeOf, [-Infinity, tested[0]]), colour, { strokeWidth, strokeDash: DASHED }),
      ...line(pathOf(lifeOf, [tested[1], Infinity]), colour, { strokeWidth, strokeDash: DASHED }),
      ...notes(
        ends.map((point) => ({ ...point, text })),
        { align: 'left', dx: 7, fill: colour },
      ),
    ];
  }
  if (rows.every(({ b10 }) => b10.estimate === null))
    return line(
      pathOf(({ b10 }) => b10.lower),
      INK,
      { strokeDash: DOTTED },
    );
  return [
    ...band(
      rows.map((row) => boundsOf(row, isOneSided, y)),
      INK,
      BOUNDS_OPACITY,
    ),
    ...lifeLine('B50', ({ b50 }) => b50, MUTED, 1),
    ...lifeLine('B10', ({ b10 }) => b10.estimate, INK, 1.75),
  ];
}

/** A factor has nothing between its values, so each gets B10 with its interval. */
export function intervalLayers({ rows }: StressLives, isOneSided: boolean, y: Axis): Layer[] {
  const moved = rows.map((row) => ({ ...row, place: row.place + BESIDE }));
  const estimates = moved.flatMap(({ place, b10 }) => (b10.estimate === null ? [] : [{ x: place, y: b10.estimate }]));
  return [
    ...rules(
      moved.map((row) => boundsOf(row, isOneSided, y)),
      INK,
      { strokeWidth: 10, opacity: BOUNDS_OPACITY, clip: true },
    ),
    ...markers(estimates, { colour: INK, shape: 'M-1.6,-.3H1.6V.3H-1.6Z' }, { size: 70 }),
    ...notes(
      estimates.map((point) => ({ ...point, text: 'B10' })),
      { align: 'left', dx: 10 },
    ),
  ];
}
