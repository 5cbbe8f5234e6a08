import { formatLife, tidy } from '@motorlife/messages';

/** Stands in a table where there is no number to give. */
export const NOTHING = '-';

/** Joins them with a space at which no line breaks. */
export const withUnit = (amount: string, unit: string): string =>
  `${amount}\u00a0${amount === '1' ? unit.replace(/^(day|week|month|year|cycle|mile)s$/, '$1') : unit}`;

/** A number as the user gave it, without the noise of binary fractions. */
export const formatGiven = (value: number): string => String(tidy(value));

export const formatLevel = (share: number): string => `${formatGiven(100 * share)}%`;

/** Two decimals, unless that would print a positive β as 0.00. */
export const formatShape = (shape: number): string =>
  shape < 0.005 || shape >= 1e9 ? shape.toExponential(2) : shape.toFixed(2);

/** A chance as a percentage, which never rounds to the certainty of 0% or 100%. */
export function formatChance(share: number): string {
  const distance = Math.min(share, 1 - share);
  if (distance < 1e-6) return share < 0.5 ? '<0.0001%' : '>99.9999%';
  return `${(100 * share).toFixed(Math.min(4, Math.max(1, -1 - Math.floor(Math.log10(distance)))))}%`;
}

/** A share of a whole, to three digits. Only the whole itself reads as 100%. */
export function formatShare(share: number): string {
  if (share === 0 || share === 1) return formatLevel(share);
  return share > 0.99 || share < 1e-6 ? formatChance(share) : `${Number((100 * share).toPrecision(3))}%`;
}

export const formatProbability = (p: number): string => (p < 0.001 ? '<0.001' : p.toFixed(3));
export const formatPValue = (p: number): string =>
  p < 0.001 ? 'p\u00a0<\u00a00.001' : `p\u00a0=\u00a0${p.toFixed(3)}`;

/** Rounds up a time that a test must reach, since a test that ran a rounded-down time would fall short. */
export function formatLifeUp(life: number): string {
  const step = life >= 100 && life < 1e9 ? 1 : 10 ** (Math.floor(Math.log10(life)) - 2);
  return formatLife(life === 0 ? 0 : Math.ceil(life / step - 1e-9) * step);
}

/** As many significant digits as people give a target. One with more was converted from another unit. */
const GIVEN_DIGITS = 7;

const withDigits = (value: number, digits: number): string =>
  String(Number(value.toPrecision(digits))).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ',');

/** Adds digits until `value` no longer looks equal to `rival`, so that the number agrees with a verdict on the two. */
export function formatApart(value: number, rival: number, format: (value: number) => string = formatLife): string {
  const printed = (amount: number) => parseFloat(format(amount).replaceAll(',', ''));
  if (printed(value) !== printed(rival) || value === rival) return format(value);
  let digits = Math.max(4, Math.floor(Math.log10(Math.abs(value))) + 2);
  while (digits < 17 && value.toPrecision(digits) === rival.toPrecision(digits)) digits++;
  return withDigits(value, digits);
}

/** A target's life as it was given, since 1,500.4 h is not 1,500 h. A converted one is rounded, but not past `bound`. */
export function formatTarget(life: number, bound: number | null = null): string {
  const isGiven = Number(life.toPrecision(GIVEN_DIGITS)) === tidy(life);
  return isGiven ? withDigits(life, GIVEN_DIGITS) : formatApart(life, bound ?? life);
}

/** A bound that reads on its true side of the target's `life`, as `formatTarget` prints that. */
export const formatBound = (bound: number, life: number): string =>
  bound === life ? formatTarget(life) : formatApart(bound, life);

export const formatCelsius = (celsius: number): string => withUnit(formatGiven(celsius), '°C');

/** Formats a measured or entered value, which keeps more digits than an estimate. */
export const amountIn = (value: number, unit: string): string =>
  withUnit(value.toLocaleString('en', { maximumSignificantDigits: 7 }), unit);
