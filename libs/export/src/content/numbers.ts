import { formatLife, tidy } from '@motorlife/messages';

/** Stands in a table where there is no number to give. */
export const NOTHING = '-';

/** Joins them with a space at which no line breaks. */
export const withUnit = (amount: string, unit: string): string => `${amount}\u00a0${unit}`;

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

export const formatProbability = (p: number): string => (p < 0.001 ? '<0.001' : p.toFixed(3));
export const formatPValue = (p: number): string =>
  p < 0.001 ? 'p\u00a0<\u00a00.001' : `p\u00a0=\u00a0${p.toFixed(3)}`;

/** Rounds up a time that a test must reach, since a test that ran a rounded-down time would fall short. */
export function formatLifeUp(life: number): string {
  const step = life >= 100 && life < 1e9 ? 1 : 10 ** (Math.floor(Math.log10(life)) - 2);
  return formatLife(life === 0 ? 0 : Math.ceil(life / step - 1e-9) * step);
}

/** Adds digits until `value` no longer looks equal to `rival`, so that the number agrees with a verdict on the two. */
export function formatApart(value: number, rival: number, format: (value: number) => string = formatLife): string {
  if (format(value) !== format(rival) || value === rival) return format(value);
  let digits = 4;
  while (digits < 15 && value.toPrecision(digits) === rival.toPrecision(digits)) digits++;
  const [whole, fraction] = String(Number(value.toPrecision(digits))).split('.');
  return whole!.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction === undefined ? '' : `.${fraction}`);
}

export const formatCelsius = (celsius: number): string => withUnit(formatGiven(celsius), '°C');

/** Formats a measured or entered value, which keeps more digits than an estimate. */
export const amountIn = (value: number, unit: string): string =>
  withUnit(value.toLocaleString('en', { maximumSignificantDigits: 7 }), unit);
