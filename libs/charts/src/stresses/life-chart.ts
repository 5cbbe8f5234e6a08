import type { FitAnalysis } from '@motorlife/analysis';
import { bLifeOf, STRESS_RELATIONS, valueIn, type Result } from '@motorlife/domain';
import { formatLife, formatStress, type Language } from '@motorlife/messages';
import { chartLabels, stressLabels } from '@motorlife/messages/labels';
import { boundsLabel, loneBoundLabel } from '../curves/subject.ts';
import { isWithin, logAxis, rangeOf, type Axis } from '../drawing/axes.ts';
import { frame, labelsAcross, type ChartOptions, type Spec } from '../drawing/frame.ts';
import { bandKey, hollowKey, markerKey, strokeKey } from '../drawing/key.ts';
import { boxes, hollowMarkers, markers, notes, rules, type Layer } from '../drawing/layers.ts';
import { INK, MUTED, PRINCIPAL, styleAt } from '../drawing/style.ts';
import { BOUNDS_OPACITY, intervalLayers, lineLayers, unitPoints } from './life-layers.ts';
import { stressLives, testsToDraw, type StressLives } from './lives.ts';
import { scaleOf } from './scale.ts';
import type { StressView } from './view.ts';

const FAILURE = styleAt(0);
const SUSPENSION = { ...FAILURE, shape: 'triangle-up' };
const FOUND = { ...FAILURE, shape: 'triangle-down' };
const MOST_FULL_MARKERS = 120;
const SERVICE_COLOUR = styleAt(2).colour;
const SERVICE_OPACITY = 0.1;

export function stressTitle({ arrhenius }: Result, { column }: StressView, language: Language): string {
  const { titles } = chartLabels[language];
  return arrhenius ? titles.stress(STRESS_RELATIONS.arrhenius.label[language]) : titles.lifeAgainst(column);
}

/** Marks the B10 in service, at the steady level that gives it. */
function answerLayers(
  result: Result,
  view: StressView,
  place: number,
  { x, y }: { x: Axis; y: Axis },
  language: Language,
): Layer[] {
  const words = chartLabels[language];
  const { estimate, lower } = bLifeOf(result.b_lives, 10);
  const life = estimate ?? lower;
  const rule = rules([{ x: place, y: y.domain[0], y2: y.domain[1] }], MUTED, { strokeWidth: 0.8 });
  if (life === null) return rule;
  const level = formatStress(view.service[0], view.unit).replace('\u00a0', ' ');
  const inService = view.service.length === 1 ? words.inService(level) : words.theMission;
  const name = result.arrhenius ? words.inUse(level) : inService;
  // A bound gets no number here, lest it be taken for that of a verdict.
  const text = estimate === null ? name : `${name}: B10 = ${formatLife(estimate)} ${result.time_unit}`;
  const isLeft = place - x.domain[0] < x.domain[1] - place;
  return [
    ...rule,
    ...markers(view.relation === 'factor' ? [] : [{ x: place, y: life }], PRINCIPAL, { size: 130 }),
    ...notes([{ x: place, y: y.domain[0], text }], {
      align: isLeft ? 'left' : 'right',
      dx: isLeft ? 6 : -6,
      dy: -11,
      fontWeight: 'bold',
    }),
  ];
}

function livesAxis({ tests, rows }: StressLives, title: string): Axis {
  const times = tests.flatMap(({ sample: { failed, suspended, intervals, longest }, factor }) =>
    [failed.times[0], suspended.times[0], intervals[0]?.end, longest].map((time) => time && time * factor),
  );
  const lives = rows.flatMap(({ b10, b50 }) => [b10.lower, b10.estimate, b10.upper, b50]);
  return logAxis(title, rangeOf([...times, ...lives].flatMap((time) => time || [])), 9);
}

/** Each unit's time against its level of one stress, with the B10 and B50 lines carried to the level in service. */
export function stressChart(analysis: FitAnalysis, view: StressView, options: ChartOptions): Spec | null {
  const { language } = options;
  const words = chartLabels[language];
  const { result, carriage } = analysis;
  const name = result.arrhenius ? stressLabels[language].temperature : view.column;
  const levels = testsToDraw(carriage!).map((test) => valueIn(test.levels, view.column)!);
  const scale = scaleOf(view, name, levels, language);
  const lives = stressLives(analysis, view, scale);
  if (lives === null) return null;
  const { rows, tested, inService, equivalent } = lives;
  const x = scale.axis(rangeOf(rows.map(({ place }) => place)), labelsAcross(options));
  const y = livesAxis(lives, words.life(result.time_unit));

  const isFactor = view.relation === 'factor';
  const hasEstimate = result.sample.failures > 0;
  const failed = unitPoints(lives, ({ failed }) => failed.times, y);
  const found = unitPoints(lives, ({ intervals }) => Float64Array.from(intervals, ({ end }) => end), y);
  const suspended = unitPoints(lives, ({ suspended }) => suspended.times, y);
  const look =
    failed.length + found.length + suspended.length > MOST_FULL_MARKERS ? { size: 16, strokeWidth: 0.5 } : {};
  const hasSpan = !isFactor && inService[0] < inService[1];
  const span = hasSpan ? [{ x: inService[0], x2: inService[1], y: y.domain[0], y2: y.domain[1] }] : [];
  const layers = [
    ...boxes(span, SERVICE_COLOUR, SERVICE_OPACITY),
    ...(isFactor ? intervalLayers : lineLayers)(lives, result.sides === 'lower', y),
    ...hollowMarkers(suspended, SUSPENSION, look),
    ...markers(failed, FAILURE, look),
    ...markers(found, FOUND, look),
    ...(equivalent === undefined ? [] : answerLayers(result, view, equivalent, { x, y }, language)),
  ];
  const confidence = { level: result.confidence_level, sides: result.sides };
  const isExtrapolated = !isFactor && hasEstimate && rows.some(({ place }) => !isWithin(place, tested));
  const key = [
    failed.length > 0 && markerKey(words.failure, FAILURE),
    found.length > 0 && markerKey(words.foundFailed, FOUND),
    suspended.length > 0 && hollowKey(words.suspension, SUSPENSION),
    isExtrapolated && strokeKey(words.extrapolated, INK, 'dashed'),
    hasEstimate
      ? bandKey(`B10: ${boundsLabel(confidence, language)}`, INK, BOUNDS_OPACITY)
      : strokeKey(`B10: ${loneBoundLabel(confidence, language)}`, INK, 'dotted'),
    hasSpan && bandKey(words.missionLevels, SERVICE_COLOUR, SERVICE_OPACITY),
  ];
  return frame({ title: stressTitle(result, view, language), subtitle: options.mode, x, y, layers, key }, options);
}
