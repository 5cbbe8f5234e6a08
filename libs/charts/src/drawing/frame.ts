import type { Language } from '@motorlife/messages';
import type { Config, TopLevelSpec } from 'vega-lite';
import { uncrowded, type Axis } from './axes.ts';
import { keyLayer, textWidth, type KeyEntry } from './key.ts';
import type { Layer } from './layers.ts';
import { FONT, FRAME, GRID, INK, MINOR_GRID, MUTED } from './style.ts';

export type Spec = TopLevelSpec;

export interface ChartOptions {
  readonly language: Language;
  /** Of the whole chart, in pixels; 670 fills an A4 page. */
  readonly width?: number;
  /** Of the area inside the axes. */
  readonly height?: number;
  /** For a chart of one stress: its column, and of several modes the one that has it. By default, the first. */
  readonly column?: string | undefined;
  readonly mode?: string | undefined;
}

interface Drawing {
  readonly title: string;
  /** One line, or several. */
  readonly subtitle?: string | readonly string[] | undefined;
  readonly x: Axis;
  readonly y: Axis;
  readonly layers: readonly Layer[];
  /** The legend. An entry that is false is left out. */
  readonly key: readonly (KeyEntry | false)[];
}

const WIDTH = 670;
const HEIGHT = 340;
/** The part of the width that a vertical axis of numbers takes. */
const MARGIN = 60;
const LONGEST_TICK = 200;

const CONFIG: Config = {
  font: FONT,
  aria: false,
  view: { stroke: FRAME },
  title: {
    anchor: 'start',
    frame: 'bounds',
    color: INK,
    fontSize: 13,
    subtitleColor: MUTED,
    subtitleFontSize: 11,
    subtitlePadding: 5,
    offset: 8,
  },
  axis: {
    domain: false,
    ticks: false,
    labelPadding: 6,
    labelColor: MUTED,
    labelFontSize: 11,
    labelLimit: LONGEST_TICK,
    titleColor: INK,
    titleFontSize: 11,
    titleFontWeight: 'normal',
    titlePadding: 9,
  },
  legend: {
    orient: 'bottom',
    direction: 'horizontal',
    offset: 10,
    labelColor: INK,
    labelFontSize: 11,
    labelOffset: 9,
    columnPadding: 14,
    rowPadding: 3,
    symbolSize: 64,
    symbolStrokeWidth: 1.6,
  },
};

/** How many labels fit along the horizontal axis. */
export const labelsAcross = ({ width = WIDTH }: ChartOptions): number => Math.max(4, Math.floor((width - MARGIN) / 58));

function channel(name: 'x' | 'y', { title, type, domain, ticks }: Axis) {
  const values = ticks.map(({ value }) => value);
  const label = `${name}Labels[indexof(${name}Ticks, datum.value)]`;
  const gridColor = { condition: { test: `${label} === ''`, value: MINOR_GRID }, value: GRID };
  return {
    params: [
      { name: `${name}Ticks`, value: values },
      { name: `${name}Labels`, value: ticks.map((tick) => tick.label) },
    ],
    encoding: {
      field: name,
      type: 'quantitative' as const,
      scale: { type, domain: [...domain], nice: false, ...(type === 'linear' && { zero: false }) },
      // Vega drops the values of a log axis that exceed its tick count.
      axis: { title, values, tickCount: 1000, labelExpr: label, labelOverlap: false, labelFlush: false, gridColor },
      stack: null,
    },
  };
}

/** Puts the layers on their axes, under a title and over a legend. */
export function frame(
  { title, subtitle, x, y, layers, key }: Drawing,
  { width = WIDTH, height = HEIGHT }: ChartOptions,
): Spec {
  const margin = Math.max(MARGIN, ...y.ticks.map(({ label }) => Math.min(LONGEST_TICK, textWidth(label))));
  const across = channel('x', uncrowded(x, width - margin - 25));
  const up = channel('y', y);
  const entries = key.filter((entry) => entry !== false);
  return {
    $schema: 'https://vega.github.io/schema/vega-lite/v6.json',
    description: subtitle === undefined ? title : `${title}: ${[subtitle].flat().join('. ')}`,
    title: {
      text: title,
      limit: width - 10,
      ...(subtitle !== undefined && { subtitle: typeof subtitle === 'string' ? subtitle : [...subtitle] }),
    },
    width,
    height,
    autosize: { type: 'fit-x', contains: 'padding' },
    padding: 4,
    background: 'white',
    config: CONFIG,
    params: [...across.params, ...up.params, { name: 'keyLabels', value: entries.map(({ label }) => label) }],
    layer: [
      { encoding: { x: across.encoding, y: up.encoding }, layer: [...layers] },
      ...(entries.length > 0 ? [keyLayer(entries, width - margin)] : []),
    ],
  };
}
