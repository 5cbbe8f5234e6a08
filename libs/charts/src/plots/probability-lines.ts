import type { Language } from '@motorlife/messages';
import { chartLabels } from '@motorlife/messages/labels';
import { curveLine, pointAt } from '../curves/curve-lines.ts';
import { parameterOf } from '../curves/paper-choice.ts';
import { hasEstimate, lifeAt, type Curve } from '../curves/subject.ts';
import { clamp, evenly, isWithin, percentLabel, reachOf } from '../drawing/axes.ts';
import { strokeKey, type KeyEntry } from '../drawing/key.ts';
import { band, hollowMarkers, line, type Layer, type Point } from '../drawing/layers.ts';
import { styleAt } from '../drawing/style.ts';
import type { Sheet } from './probability-b10.ts';

const STEPS = 48;

/** Even steps up the paper. A curve that bends also gets those of even steps in time, where it may lie almost level. */
function heightsOf({ model, distribution }: Curve, { paper, x, y }: Sheet): number[] {
  const heights = evenly(y.domain, STEPS);
  const isLevelling = distribution === 'mixture' || (distribution === 'defective' && paper.ceiling === 1);
  if (!isLevelling) return heights;
  const times = evenly([Math.log(x.domain[0]), Math.log(x.domain[1])], STEPS).map(Math.exp);
  const reached = times.map((time) => paper.heightOf(-Math.expm1(-(model.cumulativeHazard(time) ?? 0))));
  return [...heights, ...reached.filter((height) => isWithin(height, y.domain))].sort((a, b) => a - b);
}

/** A curve's line and band. The band is that of the B-lives, so it crosses the 10% line at the printed bounds of B10. */
export function fitLayers(curve: Curve, sheet: Sheet, isMarked: boolean): { under: Layer[]; over: Layer[] } {
  const { paper, x } = sheet;
  const { model, style } = curve;
  const isEstimated = hasEstimate(curve);
  const placeOf = (life: number): number => clamp(life - paper.shift, reachOf(x));
  const lives = heightsOf(curve, sheet).map((height) => {
    const percent = 100 * paper.fractionAt(height);
    const { lower = null, upper = null } = curve.hasBand || !isEstimated ? model.bLife(percent) : {};
    return { height, estimate: lifeAt(curve, percent), lower, upper };
  });
  const path = lives.flatMap(({ height, estimate, lower }) => {
    const life = isEstimated ? estimate : lower;
    return life === null || life === Infinity ? [] : [{ x: placeOf(life), y: height }];
  });
  const isOneSided = model.confidence.sides === 'lower';
  // Where not even the bound reaches a fraction, the band has ended: it does not span all ages.
  const spans = lives.map(({ height, estimate, lower, upper }) => ({
    y: height,
    x: placeOf(lower ?? (estimate === Infinity ? Infinity : 0)),
    x2: placeOf(isOneSided ? estimate : (upper ?? Infinity)),
  }));
  const end = pointAt(path, x.domain[1], 'log') ?? path.findLast((point) => isWithin(point.x, x.domain));
  const shifted = { ...curve, observedUntil: curve.observedUntil - paper.shift };
  return {
    under: curve.hasBand && isEstimated ? band(spans, style.colour) : [],
    over: [...curveLine(shifted, path, 'log'), ...hollowMarkers(isMarked && end ? [end] : [], style)],
  };
}

/** Each population of a mixture as it would be alone: a straight line on Weibull paper. */
export function populationLayers(
  curve: Curve,
  { x, y }: Sheet,
  language: Language,
): { layers: Layer[]; key: KeyEntry[] } {
  const fraction = parameterOf(curve, 'fraction')!;
  const populations = [fraction, 1 - fraction].flatMap((share, index) => {
    const shape = parameterOf(curve, `shape_${index + 1}`);
    const scale = parameterOf(curve, `scale_${index + 1}`);
    if (shape === undefined || scale === undefined) return [];
    const ends = y.domain.map((height): Point => ({
      x: clamp(scale * Math.exp(height / shape), reachOf(x)),
      y: height,
    }));
    const label = chartLabels[language].population(index + 1, percentLabel(Number(share.toPrecision(3))));
    return [{ ends, label, colour: styleAt(index + 1).colour }];
  });
  return {
    layers: populations.flatMap(({ ends, colour }) => line(ends, colour, { strokeWidth: 1 })),
    key: populations.map(({ label, colour }) => strokeKey(label, colour)),
  };
}
