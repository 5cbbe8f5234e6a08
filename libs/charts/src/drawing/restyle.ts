import type { Spec } from './frame.ts';
import { ALERT, DARK, FRAME, GRID, INK, MINOR_GRID, MUTED, styleAt, type Style } from './style.ts';

interface Look {
  /** The styles of the curves, in place of the first ones of the palette. */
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

/** Markers are sized for print, and those of a design's own shape can be hard to see at the size of a circle. */
const SCREEN_SIZE = 84;
const LEAST_ENLARGED = 40;

function enlarged<Node extends object>(node: Node): Node {
  if ('layer' in node && Array.isArray(node.layer)) return { ...node, layer: node.layer.map(enlarged) };
  const { mark } = node as { mark?: { size?: number; shape?: string } };
  const isSymbol = mark?.shape !== undefined && !mark.shape.startsWith('M') && (mark.size ?? 0) >= LEAST_ENLARGED;
  return isSymbol ? { ...node, mark: { ...mark, size: Math.max(mark.size!, SCREEN_SIZE) } } : node;
}

/** A chart for a screen: in its designs' own colours and markers, on light or dark, and without its title. */
export function restyled(spec: Spec, { styles, isDark, font }: Look): Spec {
  const swaps = styles.flatMap(({ colour, shape }, index): [string, string][] => [
    [styleAt(index).colour, colour],
    [styleAt(index).shape, shape],
  ]);
  // The palette repeats, and the map is filled in reverse so that the earlier curve wins.
  const coloured = swapped(enlarged(spec), new Map(swaps.toReversed()));
  const themed = (isDark ? swapped(coloured, new Map(ON_DARK)) : coloured) as Spec;
  return { ...themed, title: undefined, config: { ...themed.config, font } };
}
