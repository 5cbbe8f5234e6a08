import type { Sensor } from '../samples/sensors.ts';

/** What loggers write for a channel that is open or out of range: a row of nines, or the end of a 16-bit integer. */
const NINES = new Set([999, 999.9, 999.99, 999.999, 9999, 9999.9, 9999.99, 99_999, 99_999.9, 999_999, 9_999_999]);
const ALL_CODES_FROM = 99_999_999;
const INTEGER_ENDS = new Set([32_767, 32_768, 65_535].flatMap((end) => [1, 10, 100, 1000].map((by) => end / by)));

/** In °C. Below this lie only codes, such as −99.9. */
const COLDEST = -98;
/** In °C and K. One such sample would count for more than all the rest of a test. */
const SPIKES_FROM = 250;
const LEAP_OF_A_SPIKE = 50;

const isNear = (value: number, last: number): boolean => Math.abs(value - last) <= Math.abs(last) / 4;

/**
 * The end of the cells, from `from` on, of which no rule here could doubt any. Nearly all of a log is such a run.
 * @param last the last true reading before it
 */
export function endOfPlainRun(
  cells: Float64Array,
  from: number,
  last: number,
  { lowest, highest }: Sensor,
  isTemperature: boolean,
): number {
  const least = isTemperature ? Math.max(lowest, COLDEST) : lowest;
  const most = isTemperature ? Math.min(highest, SPIKES_FROM) : highest;
  let previous = last;
  for (let index = from; index < cells.length; index++) {
    const cell = cells[index]!;
    if (!(cell >= least && cell <= most && isNear(cell, previous))) return index;
    previous = cell;
  }
  return cells.length;
}

/**
 * A speed may well pass through 999 or 9,999. A code comes out of nowhere.
 * @param last the last true reading, or 0
 */
export function isCode(value: number, last: number): boolean {
  if (isNear(value, last)) return false;
  const leap = Math.abs(value - last);
  const size = Math.abs(value);
  return INTEGER_ENDS.has(size) || (leap > Math.abs(last) && (size >= ALL_CODES_FROM || NINES.has(size)));
}

/**
 * A leap to a heat that no winding lasts in counts only once the next reading bears it out.
 * @param previous the number before it, true or not. NaN for a set point, whose step no next reading will bear out.
 */
export const isFalseTemperature = (celsius: number, previous: number): boolean =>
  celsius < COLDEST || (celsius > SPIKES_FROM && celsius - previous > LEAP_OF_A_SPIKE);
