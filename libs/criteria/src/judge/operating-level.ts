const MOST_POINTS = 128;
const FEWEST_POINTS = 4;
/** In seconds. It keeps the rounding of an age from letting the sample after a point pass unseen. */
const MARGIN = 1e-3;

/**
 * The level at which a value runs: its median over the first half of a motor's age. It notes the standing value at
 * evenly spaced ages, and drops every other one as the log grows, so it needs only the samples around those ages.
 */
export class OperatingLevel {
  private readonly values = new Float32Array(MOST_POINTS);
  private points = 0;
  /** In seconds of age. */
  private spacing = 1;
  private start = NaN;
  private standing = NaN;

  /** The age from which it must see every sample, until its next point is passed. */
  nextAge(): number {
    return Number.isNaN(this.start) ? -Infinity : this.start + this.points * this.spacing - MARGIN;
  }

  add(age: number, value: number): void {
    if (Number.isNaN(this.start)) this.start = age;
    while (this.start + this.points * this.spacing < age) {
      this.values[this.points++] = this.standing;
      if (this.points === MOST_POINTS) this.thin();
    }
    this.standing = value;
  }

  /** Null where too little of the first half of `age` was seen. */
  median(age: number): number | null {
    const within = Math.min(this.points, Math.floor((age - this.start) / 2 / this.spacing) + 1);
    if (!(within >= FEWEST_POINTS)) return null;
    const sorted = this.values.slice(0, within).sort();
    return Number(sorted[within >> 1]!.toFixed(1));
  }

  private thin(): void {
    this.points /= 2;
    this.spacing *= 2;
    for (let index = 0; index < this.points; index++) this.values[index] = this.values[2 * index]!;
  }
}
