import type { TopLevelSpec } from 'vega-lite';
import { BAND_OPACITY, INK, type Style } from './style.ts';

export type Layer = Extract<TopLevelSpec, { layer: unknown }>['layer'][number];
type Mark = Extract<Layer, { mark: unknown }>['mark'];
type Options<Type extends string> = Partial<Extract<Mark, { interpolate?: unknown; x?: unknown }>> & { type?: Type };

export interface Point {
  readonly x: number;
  readonly y: number;
}
type Span = Point & ({ readonly x2: number } | { readonly y2: number });

const X = { field: 'x', type: 'quantitative' } as const;
const Y = { field: 'y', type: 'quantitative' } as const;

/** A list of one layer, or of none when there are no rows, so that callers can spread it without a check. */
function layer(rows: readonly object[], mark: Mark, encoding: object = {}): Layer[] {
  if (rows.length === 0) return [];
  const ends = Object.fromEntries(['x2', 'y2'].filter((end) => end in rows[0]!).map((end) => [end, { field: end }]));
  return [{ data: { values: [...rows] }, mark, encoding: { x: X, y: Y, ...ends, ...encoding } }];
}

/** Rows of one `piece` are joined, in the order given. */
const byPiece = (rows: readonly object[]) =>
  rows[0] && 'piece' in rows[0] ? { detail: { field: 'piece', type: 'nominal' } } : {};

export function line(points: readonly Point[], colour: string, options: Options<'line'> = {}): Layer[] {
  const mark = { type: 'line', color: colour, strokeWidth: 1.75, strokeJoin: 'round', clip: true, ...options } as const;
  return layer(points, mark, { order: { value: null }, ...byPiece(points) });
}

export function band(spans: readonly Span[], colour: string, opacity = BAND_OPACITY): Layer[] {
  const orient = spans[0] && 'x2' in spans[0] ? 'horizontal' : 'vertical';
  return layer(spans, { type: 'area', color: colour, opacity, clip: true, orient }, byPiece(spans));
}

export const rules = (spans: readonly Span[], colour: string, options: Options<'rule'> = {}): Layer[] =>
  layer(spans, { type: 'rule', color: colour, strokeWidth: 1, ...options });

export const boxes = (
  spans: readonly (Point & { x2: number; y2: number })[],
  colour: string,
  opacity: number,
): Layer[] => layer(spans, { type: 'rect', color: colour, opacity, stroke: 'white', strokeWidth: 0.5 });

export const markers = (points: readonly Point[], { colour, shape }: Style, options: Options<'point'> = {}): Layer[] =>
  layer(points, {
    type: 'point',
    shape,
    size: shape === 'circle' || shape === 'square' ? 44 : 66,
    fill: colour,
    stroke: 'white',
    strokeWidth: 0.6,
    opacity: 1,
    ...options,
  });

export const hollowMarkers = (points: readonly Point[], style: Style, options: Options<'point'> = {}): Layer[] =>
  markers(points, style, { fill: 'white', stroke: style.colour, strokeWidth: 1.4, ...options });

/** Markers whose shape is a path of strokes, with nothing to fill. */
export const strokedMarkers = (
  points: readonly Point[],
  shape: string,
  stroke: string,
  strokeWidth: number,
  size: number,
): Layer[] => markers(points, { colour: 'transparent', shape }, { stroke, strokeWidth, size });

/** Text over a white halo, which keeps it readable across lines. */
export function notes(rows: readonly (Point & { text: string })[], options: Options<'text'> = {}): Layer[] {
  const mark = { type: 'text', fill: INK, fontSize: 11, ...options } as const;
  const encoding = { text: { field: 'text', type: 'nominal' } };
  return [
    ...layer(rows, { ...mark, stroke: 'white', strokeWidth: 3.5, strokeJoin: 'round' }, encoding),
    ...layer(rows, mark, encoding),
  ];
}
