import type { ArrheniusAnalysis } from '@motorlife/analysis';
import { STRESS_RELATIONS } from '@motorlife/domain';
import { formatLife } from '@motorlife/messages';
import { chartLabels } from '@motorlife/messages/labels';
import { steadily, type Sample } from '@motorlife/weibull';
import { distinctTimes } from '../curves/curve-lines.ts';
import { boundsLabel } from '../curves/subject.ts';
import {
  clamp,
  evenly,
  isWithin,
  logAxis,
  rangeOf,
  reachOf,
  roundValues,
  tickLabel,
  type Axis,
  type Range,
} from '../drawing/axes.ts';
import { frame, labelsAcross, type ChartOptions, type Spec } from '../drawing/frame.ts';
import { bandKey, hollowKey, markerKey, strokeKey } from '../drawing/key.ts';
import { band, hollowMarkers, line, markers, notes, rules, type Point } from '../drawing/layers.ts';
import { DASHED, INK, MUTED, PRINCIPAL, styleAt } from '../drawing/style.ts';

const MOST_POINTS = 600;
const FAILURE = styleAt(0);
const SUSPENSION = { ...FAILURE, shape: 'triangle-up' };
const FOUND = { ...FAILURE, shape: 'triangle-down' };

/** Gives the place of a temperature in °C on the horizontal axis. */
type Place = (celsius: number) => number;

function temperatureAxis(title: string, [low, high]: Range, most: number, placeOf: Place): Axis {
  const margin = Math.min(0.07 * (high - low), (low + 273.15) / 2);
  const shown: Range = [low - margin, high + margin];
  const ticks = roundValues(shown, most + 1).filter((celsius) => isWithin(celsius, shown));
  return {
    title,
    type: 'linear',
    domain: [placeOf(shown[0]), placeOf(shown[1])],
    ticks: ticks.map((celsius) => ({ value: placeOf(celsius), label: tickLabel(celsius) })),
  };
}

/** Each unit's time against its test temperature, with the B10 and B50 lines carried to the use temperature. */
export function arrheniusChart({ fit, result }: ArrheniusAnalysis, options: ChartOptions): Spec {
  const { language } = options;
  const words = chartLabels[language];
  const relation = STRESS_RELATIONS.arrhenius;
  const { use_temperature: use } = result.arrhenius!;
  // Against the covariate, ln(life) is a straight line. The minus sign puts heat to the right.
  const placeOf: Place = (celsius) => -relation.covariate(celsius);
  const groups = fit.groups.map(({ conditions, sample }) => ({ celsius: Number(conditions.temperature), sample }));
  // A temperature at which nothing failed bounds the line, but does not place it.
  const tested = rangeOf(groups.filter(({ sample }) => sample.failures > 0).map(({ celsius }) => celsius));
  const whole = rangeOf([...groups.map(({ celsius }) => celsius), use]);
  const rows = [...new Set([...evenly(whole, 10), ...tested, use])]
    .sort((a, b) => a - b)
    .map((celsius) => {
      const model = fit.modelUnder(steadily({ temperature: celsius }));
      return { celsius, x: placeOf(celsius), b10: model.bLife(10), b50: model.withoutBounds().bLife(50) };
    });
  const times = groups.flatMap(({ sample }) => [
    sample.failed.times[0],
    sample.suspended.times[0],
    sample.intervals[0]?.end,
    sample.longest,
  ]);
  const lives = rows.flatMap(({ b10, b50 }) => [b10.lower, b10.estimate, b10.upper, b50.estimate]);
  const x = temperatureAxis(words.arrheniusAxis, whole, labelsAcross(options), placeOf);
  const y = logAxis(words.life(result.time_unit), rangeOf([...times, ...lives].flatMap((time) => time ?? [])), 9);

  function observed(timesOf: (sample: Sample) => Float64Array): Point[] {
    const places = clamp(MOST_POINTS / groups.length, [2, 150]);
    const points = groups.flatMap(({ celsius, sample }) =>
      distinctTimes(timesOf(sample), y, places).map((time) => ({ x: placeOf(celsius), y: time })),
    );
    return points.filter((_, i) => i % Math.ceil(points.length / MOST_POINTS) === 0);
  }
  const pathOf = (name: 'b10' | 'b50', range: Range): Point[] =>
    rows.flatMap((row) =>
      isWithin(row.celsius, range) && row[name].estimate ? [{ x: row.x, y: row[name].estimate }] : [],
    );
  function lifeLine(name: 'b10' | 'b50', colour: string, strokeWidth: number) {
    const labels = pathOf(name, whole).map((point) => ({ ...point, text: name.toUpperCase() }));
    return [
      ...line(pathOf(name, tested), colour, { strokeWidth }),
      ...line(pathOf(name, [whole[0], tested[0]]), colour, { strokeWidth, strokeDash: DASHED }),
      ...line(pathOf(name, [tested[1], whole[1]]), colour, { strokeWidth, strokeDash: DASHED }),
      ...notes(labels.slice(-1), { align: 'left', dx: 7, fill: colour }),
    ];
  }

  const spans = rows.map(({ x, b10 }) => ({
    x,
    y: clamp(b10.lower ?? 0, reachOf(y)),
    y2: clamp((result.sides === 'two' ? b10.upper : b10.estimate) ?? Infinity, reachOf(y)),
  }));
  const answer = pathOf('b10', [use, use]);
  const answerNotes = answer.map((point) => ({
    x: point.x,
    y: y.domain[0],
    text: `${words.inUse(`${use} °C`)}: B10 = ${formatLife(point.y)} ${result.time_unit}`,
  }));
  const failed = observed(({ failed }) => failed.times);
  const found = observed(({ intervals }) => Float64Array.from(intervals, ({ end }) => end));
  const suspended = observed(({ suspended }) => suspended.times);
  const isCool = use - whole[0] < whole[1] - use;
  const layers = [
    ...band(spans, INK, 0.12),
    ...rules([{ x: placeOf(use), y: y.domain[0], y2: y.domain[1] }], MUTED, { strokeWidth: 0.8 }),
    ...lifeLine('b50', MUTED, 1),
    ...lifeLine('b10', INK, 1.75),
    ...hollowMarkers(suspended, SUSPENSION),
    ...markers(failed, FAILURE),
    ...markers(found, FOUND),
    ...markers(answer, PRINCIPAL, { size: 130 }),
    ...notes(answerNotes, { align: isCool ? 'left' : 'right', dx: isCool ? 6 : -6, dy: -11, fontWeight: 'bold' }),
  ];
  const key = [
    failed.length > 0 && markerKey(words.failure, FAILURE),
    found.length > 0 && markerKey(words.foundFailed, FOUND),
    suspended.length > 0 && hollowKey(words.suspension, SUSPENSION),
    !isWithin(use, tested) && strokeKey(words.extrapolated, INK, 'dashed'),
    bandKey(`B10: ${boundsLabel({ level: result.confidence_level, sides: result.sides }, language)}`, INK, 0.12),
  ];
  return frame({ title: words.titles.stress(relation.label[language]), x, y, layers, key }, options);
}
