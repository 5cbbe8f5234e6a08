/** Counts the cycles of a signal as it streams, by the rainflow method of ASTM E1049 (5.4.4). It is plain data. */
export interface Rainflow {
  /** The peaks and valleys whose ranges are not yet counted. The last is the furthest point of the current swing. */
  readonly reversals: number[];
}

export type CountCycle = (range: number, count: number) => void;

/** Ranges that only ever shrink stay open. Beyond this many, the oldest is counted as the half cycle that it is so far. */
const MOST_OPEN = 4096;

export function addToRainflow({ reversals }: Rainflow, value: number, countCycle: CountCycle): void {
  let last = reversals.length - 1;
  if (last >= 0 && value === reversals[last]) return;
  const goesOn = last > 0 && value > reversals[last]! === reversals[last]! > reversals[last - 1]!;
  if (!goesOn) last++;
  reversals[last] = value;

  while (last >= 2) {
    const earlier = Math.abs(reversals[last - 1]! - reversals[last - 2]!);
    if (Math.abs(value - reversals[last - 1]!) < earlier) break;
    const holdsStart = last === 2;
    countCycle(earlier, holdsStart ? 0.5 : 1);
    if (holdsStart) {
      reversals.shift();
      return;
    }
    reversals.pop();
    reversals.pop();
    last -= 2;
    reversals[last] = value;
  }
  if (last < MOST_OPEN) return;
  countCycle(Math.abs(reversals[1]! - reversals[0]!), 0.5);
  reversals.shift();
}

/** Counts each range that is still open as a half cycle. It leaves the state as it is. */
export function countResidue({ reversals }: Rainflow, countCycle: CountCycle): void {
  for (let index = 1; index < reversals.length; index++) {
    countCycle(Math.abs(reversals[index]! - reversals[index - 1]!), 0.5);
  }
}
