import { chartLabels } from '@motorlife/messages/labels';
import { kaplanMeier, type Sample } from '@motorlife/weibull';
import { curveKey, curveLine } from '../curves/curve-lines.ts';
import { hasEstimate, loneLabel, MOST_CURVES, plotOptions, type Curve, type Subject } from '../curves/subject.ts';
import { identifiers, timelineOf } from '../curves/timeline.ts';
import { linearAxis, percentLabel, rangeOf } from '../drawing/axes.ts';
import { frame, type ChartOptions, type Spec } from '../drawing/frame.ts';
import { strokeKey } from '../drawing/key.ts';
import { band, line, type Point } from '../drawing/layers.ts';
import { INK, MUTED } from '../drawing/style.ts';

const MOST_STEPS = 300;

function stepsOf(curve: Curve, subject: Subject): Point[] {
  const { sample, hasBand } = curve;
  if (!hasBand || sample === null || sample.failures === 0) return [];
  const { hazardAtEntry = 0 } = plotOptions(curve, subject);
  const steps = kaplanMeier(sample, MOST_STEPS, hazardAtEntry).map(({ time, reliability }) => ({
    x: time,
    y: reliability,
  }));
  // Where no unit was watched from new, the steps begin on the fitted curve, at the earliest entry.
  const start = hazardAtEntry > 0 ? { x: sample.entered.times[0]!, y: Math.exp(-hazardAtEntry) } : { x: 0, y: 1 };
  return [start, ...steps, { x: sample.longest, y: steps.at(-1)?.y ?? 1 }];
}

function stepsKindOf(samples: readonly Sample[]) {
  if (samples.some(({ entered }) => entered.times.length > 0)) return 'nelsonAalen';
  return samples.some(({ intervals }) => intervals.length > 0) ? 'turnbull' : 'kaplanMeier';
}

/** R(t) with its bounds, over the steps of the Kaplan-Meier estimate (Turnbull's with intervals, Nelson and Aalen's with entries). */
export function reliabilityChart(subject: Subject, options: ChartOptions): Spec {
  const words = chartLabels[options.language];
  const curves = subject.curves.slice(0, MOST_CURVES);
  const { x, times } = timelineOf(curves, subject, options);
  const drawn = curves.map((curve) => {
    const values = times.map((time) => ({ time, ...curve.model.reliability(time) }));
    const path = values.map(({ time, estimate, lower }) => ({ x: time, y: estimate ?? lower ?? 0 }));
    const spans = values.map(({ time, estimate, lower, upper }) => ({
      x: time,
      y: lower ?? 0,
      y2: upper ?? estimate ?? 1,
    }));
    return {
      curve,
      path: [{ x: 0, y: 1 }, ...path],
      spans: curve.hasBand && hasEstimate(curve) ? spans : [],
      steps: stepsOf(curve, subject),
    };
  });
  const [lowest] = rangeOf(
    drawn.flatMap(({ path, spans, steps }) => [...path, ...spans, ...steps].map((point) => point.y)),
  );
  const y = linearAxis(words.surviving, [Math.min(lowest, 1 - 1e-6), 1], 5, percentLabel);
  const isAlone = curves.length === 1;
  const layers = [
    ...drawn.flatMap(({ curve, spans }) => band(spans, curve.style.colour)),
    ...drawn.flatMap(({ curve, steps }) =>
      line(steps, isAlone ? INK : curve.style.colour, { interpolate: 'step-after', strokeWidth: 0.9 }),
    ),
    ...drawn.flatMap(({ curve, path }, i) => [
      ...curveLine(curve, path, 'linear'),
      ...identifiers(curves, i, path, x, y),
    ]),
  ];
  const stepped = drawn.filter(({ steps }) => steps.length > 0);
  const stepsName = words[stepsKindOf(stepped.map(({ curve }) => curve.sample!))];
  const key = [
    ...curveKey(curves, subject, x.domain[1], options.language),
    stepped.length > 0 && strokeKey(stepsName, isAlone ? INK : MUTED, 'step'),
  ];
  return frame({ title: words.titles.reliability, subtitle: loneLabel(curves), x, y, layers, key }, options);
}
