import { decidingBound } from '@motorlife/domain';
import { isWithin, type Axis } from '../drawing/axes.ts';
import { hollowKey, type KeyEntry } from '../drawing/key.ts';
import { strokedMarkers, type Layer, type Point } from '../drawing/layers.ts';
import { INK } from '../drawing/style.ts';
import type { Curve } from './subject.ts';

const CROSSHAIR = 'M-1.9,0H-.6M.6,0H1.9M0,-1.9V-.6M0,.6V1.9M-1.2,0A1.2,1.2 0 1 0 1.2,0A1.2,1.2 0 1 0 -1.2,0';

export const targetKey = (label: string): KeyEntry => hollowKey(label, { colour: INK, shape: CROSSHAIR });

export const targetMarker = (point: Point): Layer[] => strokedMarkers([point], CROSSHAIR, INK, 1.3, 80);

/** Each opens towards the lives that its bound allows. */
const BRACKETS = { lower: 'M.9,-1.5H0V1.5H.9', upper: 'M-.9,-1.5H0V1.5H-.9' };

export const decidingKey = (label: string): KeyEntry => hollowKey(label, { colour: INK, shape: BRACKETS.lower });

/**
 * A bracket at the bound that decided each verdict on a curve, unless it was overruled.
 * @param heightOf gives the height of a B-life on the chart, or undefined for one that is not drawn
 * @param shift what the time axis takes off each age
 */
export function decidingMarkers(
  { verdicts, style }: Curve,
  x: Axis,
  heightOf: (percent: number) => number | undefined,
  shift = 0,
) {
  return verdicts.flatMap((verdict): Layer[] => {
    const { side, value, isOverruled } = decidingBound(verdict);
    const y = heightOf(verdict.percent);
    if (isOverruled || y === undefined || value === null || !isWithin(value - shift, x.domain)) return [];
    return strokedMarkers([{ x: value - shift, y }], BRACKETS[side], style.colour, 2.2, 130);
  });
}

/** In pixels: about the height of a plot, and how far a label's middle must be from the marker's. */
const PLOT_HEIGHT = 300;
const CLEARANCE = 18;
/** As shares of the time axis: the most that a label covers, and half of the marker. */
const LABEL_WIDTH = 0.3;
const MARKER_REACH = 0.04;

/** The `dy` that keeps a label at `anchor` off the target's marker. The time axis is logarithmic. */
export function clearOfTarget(
  anchor: Point,
  { align, dy }: { readonly align: 'left' | 'right'; readonly dy: number },
  target: Point,
  { x, y }: { readonly x: Axis; readonly y: Axis },
): number {
  const along = ((align === 'left' ? 1 : -1) * Math.log(target.x / anchor.x)) / Math.log(x.domain[1] / x.domain[0]);
  const below = (PLOT_HEIGHT * (anchor.y - target.y)) / (y.domain[1] - y.domain[0]);
  if (along < -MARKER_REACH || along > LABEL_WIDTH || Math.abs(below - dy) >= CLEARANCE) return dy;
  return below + Math.sign(dy) * CLEARANCE;
}
