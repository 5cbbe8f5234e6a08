import { formatLife } from '@motorlife/messages';
import { chartLabels } from '@motorlife/messages/labels';
import { plottingPositions, type PlottingPosition } from '@motorlife/weibull';
import { curveKey, curveLine, pointAt, suspensionTicks } from '../curves/curve-lines.ts';
import { hasEstimate, isWholeMotor, MOST_CURVES, type Curve, type Subject } from '../curves/subject.ts';
import { clearOfTarget, decidingKey, decidingMarkers, targetKey, targetMarker } from '../curves/target.ts';
import {
  clamp,
  evenly,
  isWithin,
  logAxis,
  percentLabel,
  rangeOf,
  reachOf,
  type Axis,
  type Range,
} from '../drawing/axes.ts';
import { frame, labelsAcross, type ChartOptions, type Spec } from '../drawing/frame.ts';
import { markerKey, strokeKey } from '../drawing/key.ts';
import { band, hollowMarkers, markers, notes, rules, type Layer } from '../drawing/layers.ts';
import { fractionAt, heightOf, paperAxis } from '../drawing/paper.ts';
import { MUTED, PRINCIPAL } from '../drawing/style.ts';

const MOST_POINTS = 600;
/** A B-life further than this factor from the data is left off the paper, which would otherwise squeeze them flat. */
const FARTHEST = 100;
const B10_HEIGHT = heightOf(0.1);

function timesToShow({ model, sample, hasBand }: Curve, positions: readonly PlottingPosition[]): number[] {
  const { estimate, lower, upper } = model.bLife(10);
  const lives = [estimate ?? lower, ...(hasBand ? [lower, upper] : [])].filter((life) => life !== null);
  if (sample === null || (sample.failures === 0 && estimate !== null && hasBand)) {
    return [...lives, model.bLife(90).estimate ?? []].flat();
  }
  const earliest = positions[0]?.time ?? sample.longest / 3;
  const data = [earliest, Math.max(sample.suspended.times[0] ?? earliest, earliest / FARTHEST), sample.longest];
  const early = clamp(model.bLife(1).estimate ?? earliest, [earliest / 3, earliest]);
  return [...data, early, ...lives.filter((life) => life > earliest / FARTHEST && life < sample.longest * FARTHEST)];
}

/** The band is that of the B-lives, so it crosses the 10% line at the printed bounds of B10. */
function fitLayers(curve: Curve, x: Axis, y: Axis, isMarked: boolean): { under: Layer[]; over: Layer[] } {
  const reach = reachOf(x);
  const lives = evenly(y.domain, 48).map((height) => ({ height, ...curve.model.bLife(100 * fractionAt(height)) }));
  const path = lives.flatMap(({ height, estimate, lower }) => {
    const life = hasEstimate(curve) ? estimate : lower;
    return life === null ? [] : [{ x: life, y: height }];
  });
  const isOneSided = curve.model.confidence.sides === 'lower';
  const spans = lives.map(({ height, estimate, lower, upper }) => ({
    y: height,
    x: clamp(lower ?? 0, reach),
    x2: clamp((isOneSided ? estimate : upper) ?? Infinity, reach),
  }));
  const end = pointAt(path, x.domain[1], 'log') ?? path.findLast((point) => isWithin(point.x, x.domain));
  return {
    under: curve.hasBand && hasEstimate(curve) ? band(spans, curve.style.colour) : [],
    over: [...curveLine(curve, path, 'log'), ...hollowMarkers(isMarked && end ? [end] : [], curve.style)],
  };
}

const targetPoints = (targets: Subject['targets']) =>
  targets.map(({ life, percent }) => ({ x: life, y: heightOf(percent / 100) }));

type LabelLook = { align: 'left' | 'right'; dx: number; dy: number; fontWeight?: 'bold' };

function b10Layers({ curves, timeUnit, targets }: Subject, x: Axis, y: Axis): Layer[] {
  if (y.domain[1] < B10_HEIGHT) return [];
  const [left, right] = x.domain;
  const level = rules([{ x: left, x2: right, y: B10_HEIGHT }], MUTED, { strokeWidth: 0.8 });
  function label(at: number, text: string, look: LabelLook): Layer[] {
    const anchor = { x: at, y: B10_HEIGHT };
    let { dy } = look;
    for (const marker of targetPoints(targets)) dy = clearOfTarget(anchor, { ...look, dy }, marker, { x, y });
    return notes([{ ...anchor, text }], { ...look, dy });
  }
  // Designs are equals, so none has its B10 marked. Any other subject starts with the curve that the answer is about.
  const life = curves.length === 1 || curves[0]!.style === PRINCIPAL ? curves[0]!.model.bLife(10).estimate : null;
  if (life === null || life < left || life > right) {
    return [...level, ...label(left, 'B10', { align: 'left', dx: 5, dy: -8 })];
  }
  const isNearEnd = Math.log(right / life) < 0.2 * Math.log(right / left);
  const side =
    isNearEnd || (isWholeMotor(curves[0]!) && Math.log(life / left) > 0.2 * Math.log(right / left))
      ? ({ align: 'right', dx: -8, dy: -9 } as const)
      : ({ align: 'left', dx: 7, dy: 11 } as const);
  return [
    ...level,
    ...rules([{ x: life, y: y.domain[0], y2: B10_HEIGHT }], MUTED, { strokeWidth: 0.8 }),
    ...label(life, `B10 = ${formatLife(life)} ${timeUnit}`, { ...side, fontWeight: 'bold' }),
  ];
}

function fractionsToShow(curves: readonly Curve[], plotted: readonly number[], end: number): Range {
  const reached = curves
    .map(({ model }) => model.reliability(end))
    .map(({ estimate, lower }) => 1 - (estimate ?? lower ?? 1));
  const [low, high] = rangeOf(plotted);
  return [
    Math.min(0.01, low / 1.3),
    Math.max(fractionAt(heightOf(Math.max(0, high)) + 0.1), Math.min(0.99, Math.max(0.02, ...reached))),
  ];
}

/** Failures at their median ranks on Weibull paper, with the fitted lines, their bounds, the suspensions and B10. */
export function probabilityChart(
  subject: Subject,
  options: ChartOptions & { readonly subtitle?: readonly string[] | undefined },
): Spec {
  const words = chartLabels[options.language];
  const curves = subject.curves.slice(0, MOST_CURVES);
  const { targets } = subject;
  const positions = curves.map((curve) =>
    curve.sample === null || isWholeMotor(curve)
      ? []
      : plottingPositions(curve.sample, subject.ranking, MOST_POINTS / Math.sqrt(curves.length)),
  );
  const times = curves.flatMap((curve, i) => timesToShow(curve, positions[i]!));
  const targetLives = targets.map(({ life }) => life);
  const x = logAxis(words.age(subject.timeUnit), rangeOf([...times, ...targetLives]), labelsAcross(options));
  const plotted = [
    ...positions.flat().map(({ probability }) => probability),
    ...targets.map(({ percent }) => percent / 100),
  ];
  const y = paperAxis(words.fractionFailed, fractionsToShow(curves, plotted, x.domain[1]));
  const fits = curves.map((curve) => fitLayers(curve, x, y, curves.length > 1));
  const ticks = suspensionTicks(curves, x, y);
  const dots = positions.flatMap((points, i) =>
    markers(
      points.map(({ time, probability }) => ({
        x: time,
        y: heightOf(probability),
        tip: `${formatLife(time)} ${subject.timeUnit} · ${percentLabel(Number(probability.toPrecision(3)))}`,
      })),
      curves[i]!.style,
      points.length > 100 ? { size: 16, strokeWidth: 0 } : {},
    ),
  );
  const { style } = curves[0]!;
  const agesAtTop = curves.map(({ model }) => model.bLife(100 * fractionAt(y.domain[1])).estimate ?? 0);
  const deciding = curves.flatMap((curve) => decidingMarkers(curve, x, (percent) => heightOf(percent / 100)));
  const layers = [
    ...fits.flatMap(({ under }) => under),
    ...fits.flatMap(({ over }) => over),
    ...ticks,
    ...b10Layers(subject, x, y),
    ...dots,
    ...deciding,
    ...targetPoints(targets).flatMap(targetMarker),
  ];
  const key = [
    curves.length === 1 && dots.length > 0 && markerKey(words.failure, style),
    ...curveKey(curves, subject, Math.min(x.domain[1], Math.max(...agesAtTop)), options.language),
    ticks.length > 0 && strokeKey(words.suspension, curves.length === 1 ? style.colour : MUTED, 'tick'),
    targets.length > 0 && targetKey(words.target),
    deciding.length > 0 && decidingKey(words.decidingBound),
  ];
  return frame({ title: words.titles.probability, subtitle: options.subtitle, x, y, layers, key }, options);
}
