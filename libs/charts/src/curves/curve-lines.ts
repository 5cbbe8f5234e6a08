import type { Language } from '@motorlife/messages';
import { chartLabels } from '@motorlife/messages/labels';
import type { Axis } from '../drawing/axes.ts';
import { bandKey, markerKey, strokeKey, type KeyEntry } from '../drawing/key.ts';
import { line, markers, type Layer, type Point } from '../drawing/layers.ts';
import { DASHED, DOTTED, MUTED } from '../drawing/style.ts';
import { boundsLabel, hasEstimate, isWholeMotor, loneBoundLabel, type Curve, type Subject } from './subject.ts';

const TICK_PLACES = 300;

/** The point of a rising path at `x`, or undefined beyond its ends. */
export function pointAt(points: readonly Point[], x: number, type: Axis['type']): Point | undefined {
  const next = points.findIndex((point) => point.x >= x);
  if (next <= 0) return undefined;
  const from = points[next - 1]!;
  const to = points[next]!;
  const share = type === 'log' ? Math.log(x / from.x) / Math.log(to.x / from.x) : (x - from.x) / (to.x - from.x);
  return { x, y: from.y + share * (to.y - from.y) };
}

/** Solid as far as units were observed and dashed beyond; dotted for a bound that has no estimate beside it. */
export function curveLine(curve: Curve, points: readonly Point[], type: Axis['type']): Layer[] {
  const { style, observedUntil: until } = curve;
  if (!hasEstimate(curve)) return line(points, style.colour, { strokeDash: DOTTED });
  const joint = pointAt(points, until, type) ?? [];
  return [
    ...line([points.filter(({ x }) => x < until), joint].flat(), style.colour),
    ...line([joint, points.filter(({ x }) => x > until)].flat(), style.colour, { strokeDash: DASHED }),
  ];
}

/** The sorted times inside the axis, less those that would be drawn over another. */
export function distinctTimes(
  times: Float64Array,
  { type, domain: [low, high] }: Axis,
  places = TICK_PLACES,
): number[] {
  const shown: number[] = [];
  let next = low;
  for (const time of times) {
    if (time < next || time > high) continue;
    shown.push(time);
    next = type === 'log' ? time * (high / low) ** (1 / places) : time + (high - low) / places;
  }
  return shown;
}

/** Suspensions as ticks on an axis of time less `shift`, a row for each curve. */
export function suspensionTicks(curves: readonly Curve[], x: Axis, y: Axis, shift: number): Layer[] {
  // A mode's suspensions include the failures of other modes, so the whole motor's are drawn, if it has ages of its own.
  const owners = isWholeMotor(curves[0]!) && curves[0]!.sample !== null ? curves.slice(0, 1) : curves;
  return owners
    .filter(({ sample }) => sample !== null && sample.suspended.times.length > 0)
    .flatMap(({ sample, style: { colour } }, row) => {
      const shifted = sample!.suspended.times.map((time) => time - shift);
      const points = distinctTimes(shifted, x).map((time) => ({ x: time, y: y.domain[0] }));
      const look = { size: 64, stroke: colour, strokeWidth: 1.2, yOffset: -4.5 - 9 * row };
      return markers(points, { colour, shape: 'M0,-1V1' }, look);
    });
}

/** The legend's entries for the lines and bands of the curves, on a time axis that runs to `end`. */
export function curveKey(
  curves: readonly Curve[],
  { confidence }: Subject,
  end: number,
  language: Language,
): (KeyEntry | false)[] {
  const words = chartLabels[language];
  const colour = curves.length === 1 ? curves[0]!.style.colour : MUTED;
  const estimated = curves.filter(hasEstimate);
  const names =
    curves.length > 1
      ? curves.map((curve) => markerKey(hasEstimate(curve) ? curve.label : words.boundOnly(curve.label), curve.style))
      : estimated
          .filter((curve) => curve.observedUntil > 0)
          .map((curve) => strokeKey(words.fits[curve.distribution ?? 'weibull'], colour));
  return [
    ...names,
    estimated.some((curve) => curve.observedUntil < end) && strokeKey(words.extrapolated, colour, 'dashed'),
    estimated.some(({ hasBand }) => hasBand) && bandKey(boundsLabel(confidence, language), colour),
    estimated.length < curves.length && strokeKey(loneBoundLabel(confidence, language), colour, 'dotted'),
  ];
}
