import type { LifeRecord, Trace } from '@motorlife/domain';
import { formatLife } from '@motorlife/messages';
import { chartLabels } from '@motorlife/messages/labels';
import { cutTo, isWithin, linearAxis, rangeOf, tickLabel, type Range } from '../drawing/axes.ts';
import { frame, labelsAcross, type ChartOptions, type Spec } from '../drawing/frame.ts';
import { band, line, markers, notes, rules } from '../drawing/layers.ts';
import { ALERT, CROSS, DASHED, INK, MUTED, styleAt } from '../drawing/style.ts';

const UNITS = { temperature: ' °C', vibration: ' g', current_imbalance: '%', efficiency_drop: '%' };

/**
 * A motor's channel against its threshold, and how the motor ended. The line is each bucket's maximum and the shade
 * reaches down to its minimum, so no spike is lost. Where nothing could be judged there is a gap.
 */
export function traceChart(
  trace: Trace,
  record: Pick<LifeRecord, 'time' | 'status' | 'mode'> | undefined,
  options: ChartOptions & { readonly ages?: Range | undefined },
): Spec {
  const words = chartLabels[options.language];
  const unit = UNITS[trace.condition];
  const factor = unit === '%' ? 100 : 1;
  const threshold = factor * trace.threshold;
  let piece = 0;
  const spans = trace.points.flatMap(({ age, min, max }) => {
    if (min !== null && max !== null) return [{ x: age, y: factor * max, y2: factor * min, piece }];
    piece++;
    return [];
  });
  const peaks = spans.map(({ x, y, piece }) => ({ x, y, piece }));
  const lone = peaks.filter(({ piece }, i) => peaks[i - 1]?.piece !== piece && peaks[i + 1]?.piece !== piece);
  const lastAge = Math.max(trace.points.at(-1)?.age ?? 0, record?.time ?? 0);
  const rounded = linearAxis(words.age('h'), options.ages ?? [0, lastAge], labelsAcross(options) + 2);
  const x = options.ages ? cutTo(rounded, options.ages) : rounded;
  const [low, high] = rangeOf([threshold, ...spans.flatMap(({ y, y2 }) => [y, y2])]);
  const y = linearAxis(words.channels[trace.condition], [low, high + 0.05 * (high - low)], 5);

  const { colour } = styleAt(0);
  const hasFailed = record !== undefined && record.status !== 'suspended';
  const isCause = hasFailed && (record.mode ?? '').split('+').includes(trace.condition);
  const isEndShown = record !== undefined && isWithin(record.time, x.domain);
  const end = isEndShown ? [{ x: record.time, y: y.domain[0], y2: y.domain[1] }] : [];
  const failure = isCause && isEndShown ? [{ x: record.time, y: threshold }] : [];
  const label = { x: x.domain[0], y: threshold, text: `${words.threshold} ${tickLabel(threshold)}${unit}` };
  const isNearTop = threshold - y.domain[0] > 0.85 * (y.domain[1] - y.domain[0]);
  const layers = [
    ...rules(end, MUTED, { strokeDash: [2, 2] }),
    ...band(spans, colour, 0.3),
    ...line(peaks, colour, { strokeWidth: 1.1 }),
    ...markers(lone, styleAt(0), { size: 8, strokeWidth: 0 }),
    ...rules([{ x: x.domain[0], x2: x.domain[1], y: threshold }], ALERT, { strokeDash: DASHED, strokeWidth: 1.25 }),
    ...notes([label], { align: 'left', dx: 5, dy: isNearTop ? 9 : -7, fill: ALERT, fontSize: 10 }),
    ...markers(failure, { colour: INK, shape: CROSS }, { stroke: INK, strokeWidth: 2, size: 70 }),
  ];
  const ending = record && (hasFailed ? words.failedAt : words.suspendedAt)(`${formatLife(record.time)} h`);
  const subtitle = hasFailed && record.mode !== null && !isCause ? `${ending} (${record.mode})` : ending;
  return frame({ title: trace.motor, subtitle, x, y, layers, key: [] }, options);
}
