import { tidy } from '@motorlife/messages';
import { normalProbability, normalQuantile } from '@motorlife/weibull';
import { isWithin, logAxis, percentLabel, tickLabel, type Axis, type Range } from './axes.ts';

/** Scales on which a distribution is a straight line: a height for each failed fraction, against ln(t − `shift`). */
export interface Paper {
  heightOf(fraction: number): number;
  fractionAt(height: number): number;
  /** The fraction that lies infinitely high. */
  readonly ceiling: number;
  /** The age that lies infinitely far to the left. */
  readonly shift: number;
}

/** The height is ln(−ln(1 − F/`ceiling`)). */
export const weibullPaper = ({ ceiling = 1, shift = 0 }: Partial<Pick<Paper, 'ceiling' | 'shift'>> = {}): Paper => ({
  heightOf: (fraction) => Math.log(-Math.log1p(-fraction / ceiling)),
  fractionAt: (height) => -ceiling * Math.expm1(-Math.exp(height)),
  ceiling,
  shift,
});

export const NORMAL_PAPER: Paper = { heightOf: normalQuantile, fractionAt: normalProbability, ceiling: 1, shift: 0 };

const LOW_FRACTIONS = Array.from({ length: 14 }, (_, i) =>
  [1, 2, 5].map((digit) => Number(`${digit}e${i - 15}`)),
).flat();
const HIGH_FRACTIONS = [0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 0.99, 0.999, 0.99999];
/** Under a ceiling, ticks stand near these shares of it. */
const NEAR_CEILING = [0.75, 0.92, 0.99, 0.999];

/** `value`, rounded to just the digits that tell it from `limit`. */
function roundAgainst(value: number, limit: number, round: (value: number) => number): number {
  const step = 10 ** Math.floor(Math.log10(Math.abs(value - limit)) + 1e-9);
  return tidy(round(value / step) * step);
}

function roundFractions({ ceiling }: Paper): number[] {
  const all = [...LOW_FRACTIONS, ...HIGH_FRACTIONS];
  if (ceiling === 1) return all;
  const high = NEAR_CEILING.map((share) => roundAgainst(share * ceiling, ceiling, Math.floor));
  return [...all.filter((fraction) => fraction < 0.75 * high[0]!), ...high];
}

/** The axis of failed fractions, from the round one below `low` to the one above `high`. Its labels count all units. */
export function fractionAxis(title: string, paper: Paper, [low, high]: Range): Axis {
  const all = roundFractions(paper);
  const first = all.findLast((fraction) => fraction <= low) ?? low;
  const last = all.find((fraction) => fraction >= high) ?? high;
  const domain: Range = [paper.heightOf(first), paper.heightOf(last)];
  const shown = all.filter((fraction) => fraction >= first && fraction <= last);
  const isCrowded = domain[1] - domain[0] > 9 || shown.length > 19;
  const isMain = (fraction: number) =>
    fraction.toExponential().startsWith('1') ||
    [0.5, 0.9, 0.999].includes(fraction) ||
    (paper.ceiling < 1 && fraction === last);
  const ticks = shown.map((fraction) => ({
    value: paper.heightOf(fraction),
    label: isCrowded && !isMain(fraction) ? '' : percentLabel(fraction),
  }));
  return { title, type: 'linear', domain, ticks };
}

/** The axis of ages less the paper's shift, over a range of those. Its labels are whole ages, so none is misread. */
export function ageAxis(title: string, { shift }: Paper, range: Range, most: number): Axis {
  const axis = logAxis(title, range, most);
  if (shift === 0) return axis;
  const labelled = axis.ticks.filter(({ label }) => label !== '');
  const ages = new Set(labelled.map(({ value }) => roundAgainst(shift + value, shift, Math.round)));
  const ticks = [...ages].map((age) => ({ value: age - shift, label: tickLabel(age) }));
  return { ...axis, ticks: ticks.filter(({ value }) => isWithin(value, axis.domain)) };
}
