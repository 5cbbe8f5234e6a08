import { evenly, isWithin, linearAxis, type Axis } from '../drawing/axes.ts';
import { labelsAcross, type ChartOptions } from '../drawing/frame.ts';
import { hollowMarkers, type Layer, type Point } from '../drawing/layers.ts';
import { parameterOf } from './paper-choice.ts';
import { lifeAt, timeTitle, type Curve, type Subject } from './subject.ts';

/** A chart runs to B99, but to no more than this many times the longest observation. */
const FARTHEST = 2;

/** A curve whose middle half of lives spans less than this share of the axis needs times of its own. */
const STEEP = 0.13;

/** The percents at even steps up Weibull paper. */
const STEEP_PERCENTS = evenly([-6, 2], 24).map((height) => -100 * Math.expm1(-Math.exp(height)));

function steepTimes(curve: Curve, end: number): number[] {
  if (curve.fit === null) return [];
  // Where there are two populations, or few can fail, any part of the curve may be the steep one.
  const isCompound = curve.distribution === 'mixture' || curve.distribution === 'defective';
  if (!isCompound && !(lifeAt(curve, 75) - lifeAt(curve, 25) < STEEP * end)) return [];
  const ceiling = curve.distribution === 'defective' ? parameterOf(curve, 'fraction')! : 1;
  return STEEP_PERCENTS.map((percent) => lifeAt(curve, ceiling * percent));
}

function endOf(curve: Curve): number {
  const until = curve.observedUntil;
  const { estimate, lower } = curve.model.bLife(99);
  const life = estimate ?? lower ?? until;
  return until === 0 ? life || 1 : Math.max(until, Math.min(life, FARTHEST * until));
}

/** A linear axis of age from 0, and the times at which to draw: closer near 0, and wherever a curve falls steeply. */
export function timelineOf(
  curves: readonly Curve[],
  subject: Subject,
  options: ChartOptions,
): { x: Axis; times: number[] } {
  const lastAge = Math.max(...curves.map(endOf));
  const x = linearAxis(timeTitle('age', subject, options.language), [0, lastAge], labelsAcross(options) + 1);
  const end = x.domain[1];
  const steep = curves.flatMap((curve) => steepTimes(curve, end));
  const times = [...evenly([0, 1], 64).map((share) => end * share ** 1.5), ...steep];
  return { x, times: times.filter((time) => time > 0 && time <= end).sort((a, b) => a - b) };
}

/** A few markers along each of several lines, staggered, which tell the lines apart in a grey print. */
export function identifiers(
  curves: readonly Curve[],
  index: number,
  path: readonly Point[],
  x: Axis,
  y: Axis,
): Layer[] {
  if (curves.length === 1) return [];
  const places = [0, 1, 2, 3].map((quarter) => (x.domain[1] * (quarter + (index + 1) / (curves.length + 1))) / 4);
  const points = places.flatMap((place) => path.find((point) => point.x >= place) ?? []);
  const shown = points.filter((point) => isWithin(point.y, y.domain));
  return hollowMarkers(shown, curves[index]!.style);
}
