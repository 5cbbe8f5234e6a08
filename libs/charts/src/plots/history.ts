import type { Estimate } from '@motorlife/domain';
import { chartLabels } from '@motorlife/messages/labels';
import { boundsLabel, type Subject } from '../curves/subject.ts';
import { clamp, logAxis, percentLabel, rangeOf, reachOf, type Axis } from '../drawing/axes.ts';
import { frame, type ChartOptions, type Spec } from '../drawing/frame.ts';
import { bandKey, hollowKey, markerKey, strokeKey } from '../drawing/key.ts';
import { band, hollowMarkers, line, markers, rules, strokedMarkers } from '../drawing/layers.ts';
import { CROSS, DASHED, DOTTED, INK, MUTED, styleAt } from '../drawing/style.ts';

interface HistoryPoint extends Estimate {
  /** Its place on the horizontal axis. */
  readonly at: number;
  readonly status: 'draft' | 'approved' | 'withdrawn';
  /** Whether its bounds are not those that the level is judged by, so that they are no part of the band. */
  readonly hasOtherBounds: boolean;
  /** Of its bounds, unless they are those that the level is judged by. */
  readonly confidence: Subject['confidence'];
  /** What the chart reports when this point's marker is pointed at. */
  readonly pick: number;
}

/** One design's fits, oldest first. */
interface HistoryLine {
  readonly label: string;
  readonly points: readonly HistoryPoint[];
}

interface History {
  /** Such as "B10" and "h". */
  readonly name: string;
  readonly unit: string | null;
  readonly lines: readonly HistoryLine[];
  readonly across: Pick<Axis, 'domain' | 'ticks'>;
  /** A level to read the values against. A target has the confidence of the one-sided bounds that it is judged by. */
  readonly level: { readonly value: number; readonly label: string; readonly confidence?: number } | null;
  /** False for a chart beside one with the same lines. Its key then names only its bounds. */
  readonly hasKey: boolean;
}

/** An early fit's bounds can be vast. One further than this factor from every estimate runs off the chart. */
const FARTHEST = 5;
/** A path, because restyling replaces the shape `circle` with a design's own marker. */
const RING = 'M-1,0A1,1 0 1 0 1,0A1,1 0 1 0 -1,0';
/** An arrow for a lower bound that has no estimate. */
const AT_LEAST = 'M-1,1H1M0,1V-1.4M-.7,-.6L0,-1.4L.7,-.6';

function layersOf({ points }: HistoryLine, index: number, y: Axis) {
  const style = styleAt(index);
  const reach = reachOf(y);
  const placed = points.flatMap((point) => {
    const value = point.estimate ?? point.lower;
    return value === null ? [] : [{ ...point, x: point.at, y: value }];
  });
  const counted = placed.filter(({ status }) => status !== 'withdrawn');
  const estimated = counted.filter(({ estimate }) => estimate !== null);
  const spansOf = (rows: typeof placed) =>
    rows.map(({ x, lower, upper }) => ({ x, y: clamp(lower ?? 0, reach), y2: clamp(upper ?? Infinity, reach) }));
  const banded = counted.filter(({ hasOtherBounds }) => !hasOtherBounds);
  const others = counted.filter(({ hasOtherBounds }) => hasOtherBounds);
  const spans = spansOf(banded);
  // A band must not run across a fit that is no part of it.
  const pieces = spans.map((span) => ({ ...span, piece: others.filter(({ x }) => x < span.x).length }));
  const pointsOf = (rows: typeof placed) => rows.map(({ x, y, pick }) => ({ x, y, pick }));
  const withStatus = (wanted: HistoryPoint['status']) => pointsOf(placed.filter(({ status }) => status === wanted));
  const isOneBand = spans.length > 1 && others.length === 0;
  const boundsOnly = counted.filter(({ estimate }) => estimate === null);
  return {
    under: [
      ...band(pieces, style.colour),
      ...rules(spansOf(others), MUTED, { strokeDash: DOTTED, clip: true }),
      ...rules(spans, style.colour, {
        opacity: isOneBand ? 0.2 : 0.4,
        strokeWidth: isOneBand ? 1 : 5,
        clip: true,
      }),
    ],
    over: [
      ...line(pointsOf(estimated), style.colour),
      ...strokedMarkers(pointsOf(boundsOnly), AT_LEAST, style.colour, 1.6, 70),
      ...strokedMarkers(withStatus('withdrawn'), CROSS, MUTED, 1.6, 70),
      ...hollowMarkers(withStatus('approved'), { colour: INK, shape: RING }, { size: 260, fill: 'transparent' }),
      ...markers(pointsOf(estimated), style, { size: 80 }),
      // These invisible markers are large enough for a finger to hit.
      ...markers(pointsOf(placed), styleAt(0), { size: 600, opacity: 0, cursor: 'pointer' }),
    ],
  };
}

/** One quantity of each fit with its band, a line for each design. Withdrawn fits are marked and left off the line. */
export function historyChart(
  { name, unit, lines, across, level, hasKey }: History,
  options: ChartOptions,
): Spec | null {
  const words = chartLabels[options.language];
  const points = lines.flatMap(({ points }) => points);
  const [least, most] = rangeOf(points.flatMap(({ estimate, lower }) => estimate ?? lower ?? []));
  if (least > most) return null;
  // An end that the data leave open gets room, or its interval would look tight.
  const bounds = points.flatMap(({ estimate, lower, upper, confidence }) => [
    lower ?? 0,
    upper ?? (estimate !== null && confidence.sides === 'two' ? Infinity : most),
  ]);
  const shown = [least, most, ...bounds.map((bound) => clamp(bound, [least / FARTHEST, most * FARTHEST]))];
  const x: Axis = { title: null, type: 'linear', ...across };
  const y = logAxis(unit === null ? name : `${name} (${unit})`, rangeOf([...shown, level?.value ?? least]), 7);
  const drawn = lines.map((history, index) => layersOf(history, index, y));
  const levels = level ? [{ x: x.domain[0], x2: x.domain[1], y: level.value }] : [];
  const layers = [
    ...drawn.flatMap(({ under }) => under),
    ...rules(levels, INK, { strokeDash: DASHED, strokeWidth: 1.2 }),
    ...drawn.flatMap(({ over }) => over),
  ];
  const has = (status: HistoryPoint['status']) => points.some((point) => point.status === status);
  const hasBoundOnly = points.some(({ estimate, lower }) => estimate === null && lower !== null);
  const counted = points.filter(({ status }) => status !== 'withdrawn');
  const bandNames = counted
    .filter(({ hasOtherBounds }) => !hasOtherBounds)
    .map(({ confidence }) =>
      level?.confidence
        ? words.decidingBounds(percentLabel(level.confidence))
        : boundsLabel(confidence, options.language),
    );
  const bands = [...new Set(bandNames)].map((bandName) => bandKey(bandName, MUTED));
  const key = [
    ...lines.map(({ label }, index) => markerKey(label, styleAt(index))),
    ...bands,
    counted.some(({ hasOtherBounds }) => hasOtherBounds) && strokeKey(words.otherBounds, MUTED, 'dotted'),
    level !== null && strokeKey(level.label, INK, 'dashed'),
    hasBoundOnly && { ...strokeKey(words.boundOnly(name), MUTED), shape: AT_LEAST },
    has('approved') && hollowKey(words.approved, { colour: INK, shape: RING }),
    has('withdrawn') && hollowKey(words.withdrawn, { colour: MUTED, shape: CROSS }),
  ];
  return frame({ title: words.titles.history(name), x, y, layers, key: hasKey ? key : bands }, options);
}
