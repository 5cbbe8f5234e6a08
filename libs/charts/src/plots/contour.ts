import { isCompound } from '@motorlife/analysis';
import { chartLabels, resultLabels } from '@motorlife/messages/labels';
import { likelihoodContour } from '@motorlife/weibull';
import { loneLabel, MOST_CURVES, type Subject } from '../curves/subject.ts';
import { clamp, linearAxis, logAxis, percentLabel, rangeOf, reachOf } from '../drawing/axes.ts';
import { frame, labelsAcross, type ChartOptions, type Spec } from '../drawing/frame.ts';
import { markerKey, strokeKey } from '../drawing/key.ts';
import { hollowMarkers, line, markers, rules } from '../drawing/layers.ts';
import { MUTED } from '../drawing/style.ts';

/** With few failures a region runs to absurd scales. It is cut at this factor from the estimate. */
const FARTHEST = 1000;

/** The joint likelihood-ratio region of β and η for each Weibull fit. Null when none has estimated both. */
export function contourChart(subject: Subject, options: ChartOptions): Spec | null {
  const words = chartLabels[options.language];
  const names = resultLabels[options.language];
  const { level } = subject.confidence;
  const regions = subject.curves.slice(0, MOST_CURVES).flatMap(({ fit, distribution, label, style }) => {
    if (distribution !== 'weibull' || fit === null || isCompound(fit) || !fit.model.scale) return [];
    const loop = likelihoodContour(fit, level).map(({ scale, shape }) => ({ x: scale, y: shape }));
    return loop.length === 0 ? [] : [{ label, style, loop, centre: { x: fit.model.scale, y: fit.model.shape } }];
  });
  if (regions.length === 0) return null;
  const shown = regions.flatMap(({ loop, centre }) =>
    [centre, ...loop].map((point) => ({ ...point, x: clamp(point.x, [centre.x / FARTHEST, centre.x * FARTHEST]) })),
  );
  const scales = rangeOf(shown.map((point) => point.x));
  const x = logAxis(`${names.scale} (${subject.timeUnit})`, scales, labelsAcross(options));
  const y = linearAxis(names.shape, rangeOf(shown.map((point) => point.y)), 6);
  const layers = [
    ...rules(y.domain[0] < 1 && y.domain[1] > 1 ? [{ x: x.domain[0], x2: x.domain[1], y: 1 }] : [], MUTED),
    ...regions.flatMap(({ loop, centre, style }) => {
      const rim = loop.map((point) => ({ ...point, x: clamp(point.x, reachOf(x)) }));
      const top = loop.reduce((highest, point) => (point.y > highest.y ? point : highest));
      return [
        ...line(rim, style.colour),
        ...markers([centre], style, { size: 70 }),
        // In a grey print, the marker on its rim tells one loop from another.
        ...hollowMarkers(regions.length > 1 ? [top] : [], style, { clip: true }),
      ];
    }),
  ];
  const isAlone = subject.curves.length === 1;
  const key = [
    ...regions.map(({ label, style }) => markerKey(isAlone ? names.estimate : label, style)),
    strokeKey(words.region(percentLabel(level)), isAlone ? regions[0]!.style.colour : MUTED),
  ];
  return frame({ title: words.titles.contour, subtitle: loneLabel(subject.curves), x, y, layers, key }, options);
}
