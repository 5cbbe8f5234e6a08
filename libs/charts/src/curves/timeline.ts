import { chartLabels } from '@motorlife/messages/labels';
import { SeriesModel } from '@motorlife/weibull';
import { evenly, isWithin, linearAxis, type Axis } from '../drawing/axes.ts';
import { labelsAcross, type ChartOptions } from '../drawing/frame.ts';
import { hollowMarkers, type Layer, type Point } from '../drawing/layers.ts';
import { observedUntil, type Curve } from './subject.ts';

/** A chart runs to B99, but to no more than this many times the longest observation. */
const FARTHEST = 2;

function endOf(curve: Curve): number {
  const until = observedUntil(curve);
  const { estimate, lower } = curve.model.bLife(99);
  const life = estimate ?? lower ?? until;
  return until === 0 ? life || 1 : Math.max(until, Math.min(life, FARTHEST * until));
}

/** A linear axis of age from 0, and the times at which to draw: closer near 0, and wherever a curve falls steeply. */
export function timelineOf(
  curves: readonly Curve[],
  unit: string,
  options: ChartOptions,
): { x: Axis; times: number[] } {
  const lastAge = Math.max(...curves.map(endOf));
  const x = linearAxis(chartLabels[options.language].age(unit), [0, lastAge], labelsAcross(options) + 1);
  const end = x.domain[1];
  const steep = curves.flatMap(({ model }) => {
    if (model instanceof SeriesModel) return [];
    const { shape, scale } = model;
    if (scale === null || (shape * end) / scale <= 12) return [];
    return evenly([-6, 2], 24).map((height) => scale * Math.exp(height / shape));
  });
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
