import type { Estimate } from '@motorlife/domain';
import { chartLabels } from '@motorlife/messages/labels';
import type { Lives } from '@motorlife/weibull';
import { curveKey, curveLine } from '../curves/curve-lines.ts';
import { hasEstimate, lifeAt, loneLabel, MOST_CURVES, type Subject } from '../curves/subject.ts';
import { identifiers, timelineOf } from '../curves/timeline.ts';
import { clamp, linearAxis, rangeOf, reachOf } from '../drawing/axes.ts';
import { frame, type ChartOptions, type Spec } from '../drawing/frame.ts';
import { band } from '../drawing/layers.ts';

/** With β below 1 a rate is infinite at age 0, so this first share of the axis does not set its height. */
const START = 0.02;

const RATES = {
  hazard: (model: Lives, time: number) => model.estimatedRate(time),
  density: (model: Lives, time: number) => model.density(time),
};

/** The hazard h(t), with its bounds when there is one curve, or the density f(t). Null when no curve has an estimate. */
export function rateChart(kind: keyof typeof RATES, subject: Subject, options: ChartOptions): Spec | null {
  const words = chartLabels[options.language];
  const fitted = subject.curves.filter(hasEstimate).slice(0, MOST_CURVES);
  if (fitted.length === 0) return null;
  // A lower bound alone is the optimistic side of a hazard, so a one-sided fit gets no band.
  const hasBand = kind === 'hazard' && subject.curves.length === 1 && subject.confidence.sides === 'two';
  const curves = fitted.map((curve) => ({ ...curve, hasBand }));
  const { x, times } = timelineOf(curves, subject, options);
  const rateAt = (model: Lives, time: number): Estimate =>
    hasBand ? model.hazardRate(time) : { estimate: RATES[kind](model, time), lower: null, upper: null };
  const values = curves.map(({ model }) => times.map((time) => ({ time, ...rateAt(model, time) })));
  const settingHeight = values.flatMap((rates, i) => {
    const end = Math.max(lifeAt(curves[i]!, 99), times[0]!);
    const isFalling = (rates[0]!.estimate ?? 0) > (rates[1]!.estimate ?? 0);
    return rates.filter(({ time }) => time <= end && (!isFalling || time >= START * Math.min(end, x.domain[1])));
  });
  const [, highest] = rangeOf(
    settingHeight.map(({ estimate, upper }) => Math.min(upper ?? estimate ?? 0, 1.5 * (estimate ?? 0))),
  );
  const y = linearAxis(words[kind](subject.timeUnit), [0, Math.max(0, highest)], 5);
  const reach = reachOf(y);
  const layers = curves.flatMap((curve, i) => {
    const path = values[i]!.flatMap(({ time, estimate }) =>
      estimate === null ? [] : [{ x: time, y: clamp(estimate, reach) }],
    );
    const spans = values[i]!.filter(({ estimate }) => hasBand && estimate !== null).map(({ time, lower, upper }) => ({
      x: time,
      y: clamp(lower ?? 0, reach),
      y2: clamp(upper ?? Infinity, reach),
    }));
    return [
      ...band(spans, curve.style.colour),
      ...curveLine(curve, path, 'linear'),
      ...identifiers(curves, i, path, x, y),
    ];
  });
  const key = curveKey(curves, subject, x.domain[1], options.language);
  return frame({ title: words.titles[kind], subtitle: loneLabel(curves), x, y, layers, key }, options);
}
