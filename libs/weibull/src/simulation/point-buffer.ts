import type { Points } from '../samples/log-sample.ts';

/** Up to this many points are kept in order as they come, which beats a call to the native sort. */
const SMALL = 64;

/** The new half is filled with 1, the count of a single unit. */
function doubled(values: Float64Array): Float64Array<ArrayBuffer> {
  const larger = new Float64Array(2 * values.length).fill(1);
  larger.set(values);
  return larger;
}

/** Collects the points of one simulated test after another, without allocating for each. */
export class PointBuffer {
  size = 0;
  private logs = new Float64Array(SMALL);
  private counts = new Float64Array(SMALL).fill(1);
  /** The first n points, by n. They are kept so that `finish` need not allocate. */
  private views: Points[] = [];
  private inOrder = true;

  clear(): void {
    this.size = 0;
    this.inOrder = true;
  }

  private grow(): void {
    this.logs = doubled(this.logs);
    this.counts = doubled(this.counts);
    this.views = [];
  }

  /** Adds one unit, in any order. A buffer takes either these or groups. */
  addUnit(x: number): void {
    if (this.size === this.logs.length) this.grow();
    const { logs } = this;
    let place = this.size;
    if (place < SMALL) {
      for (; place > 0 && logs[place - 1]! > x; place--) logs[place] = logs[place - 1]!;
    } else if (logs[place - 1]! > x) this.inOrder = false;
    logs[place] = x;
    this.size++;
  }

  /** Adds `count` units, in rising order of x. */
  addGroup(x: number, count: number): void {
    if (this.size === this.logs.length) this.grow();
    this.logs[this.size] = x;
    this.counts[this.size] = count;
    this.size++;
  }

  /** Sorts the points, and gives the greatest x, or −Infinity if there is none. */
  top(): number {
    if (!this.inOrder) this.logs.subarray(0, this.size).sort();
    this.inOrder = true;
    return this.size === 0 ? -Infinity : this.logs[this.size - 1]!;
  }

  /** The points in rising order, less `shift`. They are valid until the buffer is cleared. */
  finish(shift: number): Points {
    const { logs, counts, size } = this;
    this.top();
    for (let i = 0; i < size; i++) logs[i]! -= shift;
    this.views[size] ??= { logs: logs.subarray(0, size), counts: counts.subarray(0, size) };
    return this.views[size];
  }
}
