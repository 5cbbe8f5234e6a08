import type { Layer } from './layers.ts';
import { BAND_OPACITY, type Style } from './style.ts';

export interface KeyEntry {
  readonly label: string;
  readonly shape: string;
  readonly fill: string;
  readonly stroke: string;
}

const STROKES = {
  solid: 'M-2,0H2',
  dashed: 'M-2,0H-.5M.5,0H2',
  dotted: 'M-2,0H-1.6M-.8,0H-.4M.4,0H.8M1.6,0H2',
  step: 'M-2,-.8H0V.8H2',
  tick: 'M0,-1.2V1.2',
};
const NONE = 'transparent';
const LONGEST_LABEL = 220;

export const markerKey = (label: string, { colour, shape }: Style): KeyEntry => ({
  label,
  shape,
  fill: colour,
  stroke: NONE,
});
export const hollowKey = (label: string, { colour, shape }: Style): KeyEntry => ({
  label,
  shape,
  fill: NONE,
  stroke: colour,
});

export const strokeKey = (label: string, colour: string, kind: keyof typeof STROKES = 'solid'): KeyEntry =>
  hollowKey(label, { colour, shape: STROKES[kind] });

export const bandKey = (label: string, colour: string, opacity = BAND_OPACITY): KeyEntry =>
  markerKey(label, { colour: colour + Math.round(255 * opacity).toString(16), shape: 'M-2,-1H2V1H-2Z' });

/** About how many pixels a label takes. */
export const textWidth = (label: string): number =>
  [...label].reduce((sum, letter) => sum + (letter > '\u2e7f' ? 11 : 6.4), 0);

/** The most columns that fit, where each is as wide as its longest entry. */
function columnsFor(entries: readonly KeyEntry[], width: number): number {
  const widths = entries.map(({ label }) => 36 + Math.min(LONGEST_LABEL, textWidth(label)));
  for (let columns = entries.length; columns > 1; columns--) {
    const widest = widths
      .slice(0, columns)
      .map((_, column) => Math.max(...widths.filter((_, i) => i % columns === column)));
    if (widest.reduce((sum, columnWidth) => sum + columnWidth, -14) <= width) return columns;
  }
  return 1;
}

/** A layer that draws nothing and has the legend. Its labels are looked up by index in the parameter `keyLabels`. */
export function keyLayer(entries: readonly KeyEntry[], width: number): Layer {
  const domain = entries.map((_, index) => index);
  const legend = {
    title: null,
    labelExpr: 'keyLabels[datum.value]',
    labelLimit: LONGEST_LABEL,
    columns: columnsFor(entries, width),
  };
  const channel = (name: 'shape' | 'fill' | 'stroke') =>
    ({
      field: 'entry',
      type: 'nominal',
      scale: { domain, range: entries.map((entry) => entry[name]) },
      legend,
    }) as const;
  return {
    data: { values: [] },
    mark: { type: 'point', opacity: 1 },
    encoding: { shape: channel('shape'), fill: channel('fill'), stroke: channel('stroke') },
  };
}
