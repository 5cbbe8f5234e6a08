import type { Trace } from '@motorlife/domain';
import { SAME_AGE, toHours } from '../log/log.ts';

interface Bucket {
  index: number;
  age: number;
  min: number;
  max: number;
}

const MOST_BUCKETS = 400;

/** Keeps the least and greatest value in each of a few equal spans of age, which double as the log grows. */
export class Thinner {
  private buckets: Bucket[] = [];
  private seconds = 2 ** -20;
  private readonly from: number;
  private readonly until: number;

  /** @param ages in hours: samples outside them are passed over */
  constructor([from, until]: readonly [number, number] = [0, Infinity]) {
    this.from = Math.max(0, 3600 * from - SAME_AGE);
    this.until = 3600 * until + SAME_AGE;
  }

  /** @param value NaN for a sample that was not judged */
  add(age: number, value: number): void {
    if (age < this.from || age > this.until) return;
    while (age - this.from >= this.seconds * MOST_BUCKETS) this.widen();
    this.put(Math.floor((age - this.from) / this.seconds), age, value, value);
  }

  points(): Trace['points'] {
    const shown = (value: number) => (Number.isFinite(value) ? Number(value.toPrecision(6)) : null);
    return this.buckets.map(({ age, min, max }) => ({ age: toHours(age), min: shown(min), max: shown(max) }));
  }

  private put(index: number, age: number, min: number, max: number): void {
    let bucket = this.buckets[this.buckets.length - 1];
    if (bucket?.index !== index) this.buckets.push((bucket = { index, age, min: Infinity, max: -Infinity }));
    if (min < bucket.min) bucket.min = min;
    if (max > bucket.max) {
      bucket.max = max;
      bucket.age = age;
    }
  }

  private widen(): void {
    const narrow = this.buckets;
    this.buckets = [];
    this.seconds *= 2;
    for (const { index, age, min, max } of narrow) this.put(index >> 1, age, min, max);
  }
}
