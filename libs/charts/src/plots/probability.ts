import { formatLife, type Language } from '@motorlife/messages';
import { chartLabels } from '@motorlife/messages/labels';
import { plottingPositions, type PlottingPosition } from '@motorlife/weibull';
import { curveKey, suspensionTicks } from '../curves/curve-lines.ts';
import { paperFor, type ChosenPaper } from '../curves/paper-choice.ts';
import {
  isWholeMotor,
  lifeAt,
  MOST_CURVES,
  plotOptions,
  timeTitle,
  type Curve,
  type Subject,
} from '../curves/subject.ts';
import { decidingKey, decidingMarkers, targetKey, targetMarker } from '../curves/target.ts';
import { percentLabel, rangeOf } from '../drawing/axes.ts';
import { frame, labelsAcross, type ChartOptions, type Spec } from '../drawing/frame.ts';
import { hollowKey, markerKey, strokeKey } from '../drawing/key.ts';
import { hollowMarkers, markers, type Layer } from '../drawing/layers.ts';
import { ageAxis, fractionAxis, type Paper } from '../drawing/paper.ts';
import { MUTED } from '../drawing/style.ts';
import { b10Layers, type Sheet } from './probability-b10.ts';
import { fractionsToShow, timesToShow } from './probability-extent.ts';
import { fitLayers, populationLayers } from './probability-lines.ts';

const MOST_POINTS = 600;

/** The paper ends this close under its ceiling. */
const TOP_SHARE = 0.9999;

const isUnderCeiling = (fraction: number, { ceiling }: Paper): boolean =>
  ceiling === 1 || fraction < TOP_SHARE * ceiling;

/** A target before a location, or beyond a defective fraction, has no place on that paper. */
export const isOnPaper = ({ life, percent }: Subject['targets'][number], paper: Paper): boolean =>
  life > paper.shift && isUnderCeiling(percent / 100, paper);

function sheetFor(
  subject: Subject,
  curves: readonly Curve[],
  positions: readonly PlottingPosition[][],
  paper: ChosenPaper,
  options: ChartOptions,
): Sheet {
  const { language } = options;
  const words = chartLabels[language];
  const targets = subject.targets.filter((target) => isOnPaper(target, paper));
  const times = [
    ...curves.flatMap((curve, i) => timesToShow(curve, positions[i]!, paper)),
    ...targets.map(({ life }) => life - paper.shift),
  ];
  const ageTitle = timeTitle('age', subject, language);
  const location = `${formatLife(paper.shift)} ${subject.timeUnit}`;
  const xTitle = paper.shift > 0 ? words.spacedFromLocation(ageTitle, location) : ageTitle;
  const x = ageAxis(xTitle, paper, rangeOf(times), labelsAcross(options));
  const fractions = [
    ...positions.flat().map(({ probability }) => probability),
    ...targets.map(({ percent }) => percent / 100),
  ];
  const plotted = fractions.filter((fraction) => isUnderCeiling(fraction, paper));
  const yTitle = paper.ceiling < 1 ? words.spacedByFraction(shareLabel(paper.ceiling)) : words.fractionFailed;
  const y = fractionAxis(yTitle, paper, fractionsToShow(curves, plotted, x.domain[1] + paper.shift, paper));
  return { paper, x, y };
}

const shareLabel = (share: number): string => percentLabel(Number(share.toPrecision(3)));

/** A point above a defective fraction has no height. It stands hollow on the top edge. */
function pointLayers(
  points: readonly PlottingPosition[],
  { style }: Curve,
  { paper, y }: Sheet,
  unit: string,
): Layer[] {
  const rowOf = ({ time, probability }: PlottingPosition) => ({
    x: time - paper.shift,
    y: isUnderCeiling(probability, paper) ? paper.heightOf(probability) : y.domain[1],
    tip: `${formatLife(time)} ${unit} · ${shareLabel(probability)}`,
  });
  const under = points.filter(({ probability }) => isUnderCeiling(probability, paper));
  const above = points.filter(({ probability }) => !isUnderCeiling(probability, paper));
  return [
    ...markers(under.map(rowOf), style, points.length > 100 ? { size: 16, strokeWidth: 0 } : {}),
    ...hollowMarkers(above.map(rowOf), style),
  ];
}

function pointsKey({ style }: Curve, points: readonly PlottingPosition[], paper: Paper, language: Language) {
  const words = chartLabels[language];
  return [
    points.length > 0 && markerKey(words.failure, style),
    points.some(({ probability }) => !isUnderCeiling(probability, paper)) && hollowKey(words.aboveFraction, style),
  ];
}

/** Failures at their median ranks on the paper of their distribution, with the lines, bounds, suspensions and B10. */
export function probabilityChart(
  subject: Subject,
  options: ChartOptions & { readonly subtitle?: readonly string[] | undefined },
): Spec {
  const { language } = options;
  const words = chartLabels[language];
  const curves = subject.curves.slice(0, MOST_CURVES);
  const first = curves[0]!;
  const isAlone = curves.length === 1;
  const paper = paperFor(curves);
  const positions = curves.map((curve) => {
    if (curve.sample === null || isWholeMotor(curve)) return [];
    const points = plottingPositions(curve.sample, plotOptions(curve, subject), MOST_POINTS / Math.sqrt(curves.length));
    return points.filter(({ time }) => time > paper.shift);
  });
  const sheet = sheetFor(subject, curves, positions, paper, options);
  const { x, y } = sheet;

  const heightOf = (percent: number) =>
    isUnderCeiling(percent / 100, paper) ? paper.heightOf(percent / 100) : undefined;
  const targets = subject.targets
    .filter((target) => isOnPaper(target, paper))
    .map(({ life, percent }) => ({ x: life - paper.shift, y: heightOf(percent)! }));
  const fits = curves.map((curve) => fitLayers(curve, sheet, !isAlone));
  const populations = paper.distribution === 'mixture' ? populationLayers(first, sheet, language) : null;
  const ticks = suspensionTicks(curves, x, y, paper.shift);
  const deciding = curves.flatMap((curve) => decidingMarkers(curve, x, heightOf, paper.shift));
  const layers = [
    ...fits.flatMap(({ under }) => under),
    ...(populations?.layers ?? []),
    ...fits.flatMap(({ over }) => over),
    ...ticks,
    ...b10Layers(subject, sheet, targets),
    ...positions.flatMap((points, i) => pointLayers(points, curves[i]!, sheet, subject.timeUnit)),
    ...deciding,
    ...targets.flatMap(targetMarker),
  ];

  const agesAtTop = curves.map((curve) => lifeAt(curve, 100 * paper.fractionAt(y.domain[1])));
  const key = [
    ...(isAlone ? pointsKey(first, positions[0]!, paper, language) : []),
    ...curveKey(curves, subject, Math.min(x.domain[1] + paper.shift, Math.max(...agesAtTop)), language),
    ...(populations?.key ?? []),
    ticks.length > 0 && strokeKey(words.suspension, isAlone ? first.style.colour : MUTED, 'tick'),
    targets.length > 0 && targetKey(words.target),
    deciding.length > 0 && decidingKey(words.decidingBound),
  ];
  return frame({ title: words.papers[paper.distribution], subtitle: options.subtitle, x, y, layers, key }, options);
}
