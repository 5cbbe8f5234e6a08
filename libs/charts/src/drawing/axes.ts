import { tidy } from '@motorlife/messages';

export type Range = readonly [low: number, high: number];

export interface Axis {
  readonly title: string | null;
  readonly type: 'linear' | 'log';
  readonly domain: Range;
  /** A tick with an empty label is a fainter line of the grid. */
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
}

export function tickLabel(value: number): string {
  const size = Math.abs(tidy(value));
  if (size !== 0 && (size < 1e-4 || size >= 1e7)) return tidy(value).toExponential().replace('+', '');
  return String(tidy(value)).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ',');
}

export const percentLabel = (share: number): string => `${tickLabel(100 * share)}%`;

export const clamp = (value: number, [low, high]: Range): number => Math.min(high, Math.max(low, value));

export const isWithin = (value: number, [low, high]: Range): boolean => value >= low && value <= high;

export const rangeOf = (values: readonly number[]): Range => [
  values.reduce((least, value) => Math.min(least, value), Infinity),
  values.reduce((most, value) => Math.max(most, value), -Infinity),
];

/** `count` + 1 values from one end of the range to the other. */
export const evenly = ([low, high]: Range, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => low + ((high - low) * i) / count);

/** Multiples of 1, 2 or 5 times a power of ten that enclose the range, in about `most` steps or fewer. */
export function roundValues([low, high]: Range, most: number): number[] {
  const rough = (high - low || Math.abs(high) || 1) / most;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough * (1 - 1e-9))!;
  const first = Math.floor(low / step + 1e-9);
  const last = Math.max(first + 1, Math.ceil(high / step - 1e-9));
  return Array.from({ length: last - first + 1 }, (_, i) => tidy((first + i) * step));
}

export function linearAxis(title: string | null, range: Range, most: number, label = tickLabel): Axis {
  const values = roundValues(range, most);
  const isTiny = label === tickLabel && values.some((value) => value > 0 && value < 1e-4);
  const format = (value: number): string => (isTiny && value !== 0 ? value.toExponential() : label(value));
  return {
    title,
    type: 'linear',
    domain: rangeOf(values),
    ticks: values.map((value) => ({ value, label: format(value) })),
  };
}

/** The axis over exactly this range, with the ticks that fall inside it. */
export const cutTo = (axis: Axis, domain: Range): Axis => ({
  ...axis,
  domain,
  ticks: axis.ticks.filter(({ value }) => isWithin(value, domain)),
});

/** The digits that get a label in each decade, where there is room for more than one. */
const LABELLED_DIGITS = [
  [1, 2, 5],
  [1, 3],
];

/** A logarithmic axis a little wider than the range, with about `most` labels or fewer. */
export function logAxis(title: string | null, range: Range, most: number): Axis {
  const low = Math.log10(range[0]);
  const high = Math.log10(range[1]);
  const margin = Math.max(0.05 * (high - low), high - low < 1e-6 ? 0.2 : 0);
  const domain: Range = [10 ** Math.max(-307, low - margin), 10 ** Math.min(307, high + margin)];
  const decades = high - low + 2 * margin;
  const isInside = ({ value }: { value: number }): boolean => isWithin(value, domain);
  if (decades < 0.9) {
    const ticksIn = (steps: number) =>
      roundValues(domain, steps)
        .map((value) => ({ value, label: tickLabel(value) }))
        .filter(isInside);
    const ticks = ticksIn(Math.max(4, most - 1));
    return { title, type: 'log', domain, ticks: ticks.length > 1 ? ticks : ticksIn(8) };
  }
  const labelled = LABELLED_DIGITS.find(({ length }) => length * decades <= most + 1) ?? [1];
  const every = Math.ceil(decades / most);
  const digits = decades <= most ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1];
  const ticks = [];
  for (let exponent = Math.floor(low - margin); exponent <= high + margin; exponent++) {
    if (exponent % every !== 0) continue;
    for (const digit of digits) {
      const value = Number(`${digit}e${exponent}`);
      ticks.push({ value, label: labelled.includes(digit) ? tickLabel(value) : '' });
    }
  }
  return { title, type: 'log', domain, ticks: ticks.filter(isInside) };
}

/** The axis without the labels that would run into the one before, on a length of `pixels`. */
export function uncrowded(axis: Axis, pixels: number): Axis {
  const scale = axis.type === 'log' ? Math.log : (value: number) => value;
  const low = scale(axis.domain[0]);
  const high = scale(axis.domain[1]);
  let takenUntil = -Infinity;
  const ticks = axis.ticks.map(({ value, label }) => {
    const centre = (pixels * (scale(value) - low)) / (high - low);
    const half = 2.8 * label.length + 2;
    if (label === '' || centre - half < takenUntil) return { value, label: '' };
    takenUntil = centre + half;
    return { value, label };
  });
  return { ...axis, ticks };
}

/** How far a mark that is clipped at the frame may run: far enough to keep its slope, but not to infinity. */
export function reachOf({ type, domain: [low, high] }: Axis): Range {
  if (type === 'linear') return [low - 20 * (high - low), high + 20 * (high - low)];
  const factor = (high / low) ** 20;
  return [Math.max(1e-307, low / factor), Math.min(1e307, high * factor)];
}
