const MOST_POINTS = 128;
const FEWEST_POINTS = 4;
/** With fewer points than this, a median that was taken before they were thinned is the better one. */
const ENOUGH_POINTS = 16;
/** In seconds. It keeps the rounding of an age from letting the sample after a point pass unseen. */
const MARGIN = 1e-3;

/**
 * The level at which a value runs: its median over the first half of a motor's age. It notes the standing value at
 * evenly spaced ages, and drops every other one as the log grows, so it needs only the samples around those ages.
 */
export class OperatingLevel {
  private readonly values = new Float32Array(MOST_POINTS);
  /** For a failure long before the log's end: the medians over the first 128, 256, 512, … seconds. */
  private readonly earlier: number[] = [];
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
    const span = (age - this.start) / 2;
    const within = Math.min(this.points, Math.floor(span / this.spacing) + 1);
    const earlier = within < ENOUGH_POINTS ? this.earlier[Math.floor(Math.log2(span / MOST_POINTS))] : undefined;
    return earlier ?? (within >= FEWEST_POINTS ? this.medianOf(within) : null);
  }

  private medianOf(points: number): number {
    return Number(this.values.slice(0, points).sort()[points >> 1]!.toFixed(1));
  }

  private thin(): void {
    this.earlier.push(this.medianOf(this.points));
    this.points /= 2;
    this.spacing *= 2;
    for (let index = 0; index < this.points; index++) this.values[index] = this.values[2 * index]!;
  }
}
