import { chartLabels } from '@motorlife/messages/labels';
import { boundsLabel, isWholeMotor, timeTitle, type Subject } from '../curves/subject.ts';
import { decidingKey, decidingMarkers, targetKey, targetMarker } from '../curves/target.ts';
import { clamp, logAxis, rangeOf, type Axis } from '../drawing/axes.ts';
import { frame, labelsAcross, type ChartOptions, type Spec } from '../drawing/frame.ts';
import { markerKey, strokeKey } from '../drawing/key.ts';
import { markers, rules, strokedMarkers } from '../drawing/layers.ts';
import { MUTED } from '../drawing/style.ts';

const ROW_HEIGHT = 17;
/** The space between two percents, in rows. */
const GAP = 0.7;
/** A bound further than this factor from every estimate runs off the chart. */
const FARTHEST = 1000;
/** On a narrower chart the curves' names would crowd out the intervals, so they go into the key. */
const LEAST_WIDTH_FOR_NAMES = 400;
const ARROWS = { lower: 'M1,-1L-.4,0L1,1', upper: 'M-1,-1L.4,0L-1,1' };

/** B-lives with their intervals, a row for each curve. An arrow stands for a bound that is off the chart, or absent. */
export function livesChart(subject: Subject, percents: readonly number[], options: ChartOptions): Spec | null {
  const words = chartLabels[options.language];
  const { curves, confidence, targets } = subject;
  const areRowsNamed = curves.length > 1 && (options.width ?? Infinity) >= LEAST_WIDTH_FOR_NAMES;
  const rows = percents.flatMap((percent, group) =>
    curves.map(({ label, style, model }, i) => ({
      name: areRowsNamed ? `B${percent} · ${label}` : `B${percent}`,
      y: -(group * (curves.length + (curves.length > 1 ? GAP : 0)) + i),
      rowTargets: i === 0 || !isWholeMotor(curves[0]!) ? targets.filter((target) => target.percent === percent) : [],
      style,
      percent,
      curve: i,
      ...model.bLife(percent),
    })),
  );
  const [least, most] = rangeOf(rows.flatMap(({ estimate, lower }) => estimate ?? lower ?? []));
  if (least > most) return null;
  const targetPoints = rows.flatMap(({ rowTargets, y }) => rowTargets.map(({ life }) => ({ x: life, y })));
  const ends = rows.flatMap(({ lower, upper }) => [lower ?? least, upper ?? 2 * most]);
  const shown = [
    least,
    most,
    ...ends.map((end) => clamp(end, [least / FARTHEST, most * FARTHEST])),
    ...targetPoints.map((point) => point.x),
  ];
  const mostLabels = Math.max(3, labelsAcross(options) - (areRowsNamed ? 2 : 0));
  const x = logAxis(timeTitle('life', subject, options.language), rangeOf(shown), mostLabels);
  const y: Axis = {
    title: null,
    type: 'linear',
    domain: [rows.at(-1)!.y - 0.8, 0.8],
    ticks: rows.map((row) => ({ value: row.y, label: row.name })),
  };
  const layers = rows.flatMap(({ y, style, estimate, lower, upper }) => {
    const from = clamp(lower ?? 0, x.domain);
    const to = clamp(upper ?? Infinity, x.domain);
    const cap = (at: number, bound: number | null, side: keyof typeof ARROWS) =>
      strokedMarkers([{ x: at, y }], at === bound ? 'M0,-1V1' : ARROWS[side], style.colour, 1.6, 50);
    return [
      ...rules([{ x: from, x2: to, y }], style.colour, { strokeWidth: 1.75 }),
      ...cap(from, lower, 'lower'),
      ...cap(to, upper, 'upper'),
      ...markers(estimate === null ? [] : [{ x: estimate, y }], style, { size: 70 }),
    ];
  });
  const deciding = curves.flatMap((curve, i) =>
    decidingMarkers(curve, x, (percent) => rows.find((row) => row.curve === i && row.percent === percent)?.y),
  );
  layers.push(...deciding, ...targetPoints.flatMap(targetMarker));
  const key = [
    ...curves.map(({ label, style }) => curves.length > 1 && !areRowsNamed && markerKey(label, style)),
    strokeKey(boundsLabel(confidence, options.language), curves.length === 1 ? curves[0]!.style.colour : MUTED),
    targetPoints.length > 0 && targetKey(words.target),
    deciding.length > 0 && decidingKey(words.decidingBound),
  ];
  const height = options.height ?? Math.round(ROW_HEIGHT * (y.domain[1] - y.domain[0]));
  return frame({ title: words.titles.lives, x, y, layers, key }, { ...options, height });
}
