import { percentLabel, type Axis, type Range } from './axes.ts';

/** The height of a failed fraction F on Weibull paper, ln(−ln(1 − F)), against which ln t is a straight line. */
export const heightOf = (fraction: number): number => Math.log(-Math.log1p(-fraction));
export const fractionAt = (height: number): number => -Math.expm1(-Math.exp(height));

const HIGH_FRACTIONS = [0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 0.99, 0.999, 0.99999];

/** The axis of Weibull paper, from the round fraction below `low` to the one above `high`. */
export function paperAxis(title: string, [low, high]: Range): Axis {
  const lowFractions = Array.from({ length: 14 }, (_, i) =>
    [1, 2, 5].map((digit) => Number(`${digit}e${i - 15}`)),
  ).flat();
  const all = [...lowFractions, ...HIGH_FRACTIONS];
  const first = all.findLast((fraction) => fraction <= low) ?? low;
  const last = all.find((fraction) => fraction >= high) ?? high;
  const domain: Range = [heightOf(first), heightOf(last)];
  const isCrowded = domain[1] - domain[0] > 9;
  const isMain = (fraction: number) =>
    fraction.toExponential().startsWith('1') || fraction === 0.5 || fraction === 0.9 || fraction === 0.999;
  const ticks = all
    .filter((fraction) => fraction >= first && fraction <= last)
    .map((fraction) => ({
      value: heightOf(fraction),
      label: isCrowded && !isMain(fraction) ? '' : percentLabel(fraction),
    }));
  return { title, type: 'linear', domain, ticks };
}
