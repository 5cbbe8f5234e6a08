/** Counts the cycles of a signal as it streams, by the rainflow method of ASTM E1049 (5.4.4). It is plain data. */
export interface Rainflow {
  /** The peaks and valleys whose ranges are not yet counted. The last is the furthest point of the current swing. */
  readonly reversals: number[];
}

/** Cycles in the order in which they closed. Each count is 1 or ½. */
export interface ClosedCycles {
  readonly ranges: Float64Array;
  readonly counts: Float64Array;
}

/** Ranges that only ever shrink stay open. Beyond this many, the oldest is counted as the half cycle that it is so far. */
const MOST_OPEN = 4096;

/** Goes on with the signal, across any NaN, and gives the cycles that this closes. */
export function addToRainflow({ reversals }: Rainflow, signal: Float64Array): ClosedCycles {
  const ranges = new Float64Array(reversals.length + signal.length);
  const counts = new Float64Array(ranges.length);
  let closed = 0;
  let last = reversals.length - 1;
  for (let index = 0; index < signal.length; index++) {
    const value = signal[index]!;
    if (Number.isNaN(value) || (last >= 0 && value === reversals[last])) continue;
    const goesOn = last > 0 && (value - reversals[last]!) * (reversals[last]! - reversals[last - 1]!) > 0;
    last += Number(!goesOn);
    reversals[last] = value;

    while (last >= 2) {
      const earlier = Math.abs(reversals[last - 1]! - reversals[last - 2]!);
      const closes = Math.abs(value - reversals[last - 1]!) >= earlier;
      if (!closes && last < MOST_OPEN) break;
      if (closes && last > 2) {
        ranges[closed] = earlier;
        counts[closed] = 1;
        last -= 2;
        reversals[last] = value;
      } else {
        ranges[closed] = Math.abs(reversals[1]! - reversals[0]!);
        counts[closed] = 0.5;
        last--;
        reversals.shift();
      }
      closed++;
    }
  }
  reversals.length = last + 1;
  return { ranges: ranges.subarray(0, closed), counts: counts.subarray(0, closed) };
}

/** Each range that is still open, as a half cycle. */
export function residueOf({ reversals }: Rainflow): ClosedCycles {
  const ranges = Float64Array.from(reversals.slice(1), (reversal, index) => Math.abs(reversal - reversals[index]!));
  return { ranges, counts: ranges.map(() => 0.5) };
}
