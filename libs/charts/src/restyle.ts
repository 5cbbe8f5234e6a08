import type { Spec } from './drawing/frame.ts';
import { ALERT, DARK, FRAME, GRID, INK, MINOR_GRID, MUTED, styleAt } from './drawing/style.ts';
import type { Style } from './drawing/style.ts';

interface Look {
  /** Of the curves, in place of the first styles. */
  readonly styles: readonly Style[];
  readonly isDark: boolean;
  readonly font: string;
}

/** These hold users' text, which may well read "white" or "circle". */
const TEXT_KEYS = new Set(['data', 'params', 'description', 'title']);

const ON_DARK: readonly (readonly [string, string])[] = [
  ['white', DARK.paper],
  [INK, DARK.ink],
  [MUTED, DARK.muted],
  [ALERT, DARK.alert],
  [FRAME, DARK.frame],
  [GRID, DARK.grid],
  [MINOR_GRID, DARK.minorGrid],
  ...DARK.colours,
];

function swapped(node: unknown, swaps: ReadonlyMap<string, string>): unknown {
  if (typeof node === 'string') {
    // A legend's band has its opacity after the colour.
    const [, colour = node, opacity = ''] = /^(#[\da-f]{6})([\da-f]{2})$/.exec(node) ?? [];
    return (swaps.get(colour) ?? colour) + opacity;
  }
  if (Array.isArray(node)) return node.map((item) => swapped(item, swaps));
  if (typeof node !== 'object' || node === null) return node;
  return Object.fromEntries(
    Object.entries(node).map(([key, value]) => [key, TEXT_KEYS.has(key) ? value : swapped(value, swaps)]),
  );
}

/** A chart for a screen: in its designs' own colours and markers, on light or dark, and without its title. */
export function restyled(spec: Spec, { styles, isDark, font }: Look): Spec {
  const own = styles.flatMap(({ colour, shape }, index): [string, string][] => [
    [styleAt(index).colour, colour],
    [styleAt(index).shape, shape],
  ]);
  // The palette repeats, and then the earlier curve has the say.
  const coloured = swapped(spec, new Map(own.toReversed()));
  const themed = (isDark ? swapped(coloured, new Map(ON_DARK)) : coloured) as Spec;
  return { ...themed, title: undefined, config: { ...themed.config, font } };
}
