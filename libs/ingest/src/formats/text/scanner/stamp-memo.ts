import { Byte } from '../bytes/byte.ts';

/**
 * Reads timestamps of any form quickly. One that differs from the last fully parsed one only in its minutes and seconds
 * is that one's hour plus those, so the general parser runs once for each hour of the log.
 */
export class StampMemo {
  /** The last value read. */
  seconds = 0;
  private prefixAt = 0;
  private prefixLength = -1;
  private suffixAt = 0;
  private suffixLength = 0;
  private hasMinutes = false;
  private hasSeconds = false;
  private base = 0;
  private readonly view: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly delimiter: number,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Keeps the cell from `start` to `end`, whose value is `seconds`. */
  remember(start: number, end: number, seconds: number): void {
    const colon = this.bytes.subarray(start, end).indexOf(Byte.Colon);
    this.hasSeconds = this.bytes[start + colon + 3] === Byte.Colon;
    const timeEnd = colon < 0 ? -1 : this.minutesAndSeconds(start + colon + 1);
    this.hasMinutes = timeEnd >= 0 && timeEnd <= end;
    this.prefixAt = start;
    this.prefixLength = this.hasMinutes ? colon + 1 : end - start;
    this.suffixAt = this.hasMinutes ? timeEnd : end;
    this.suffixLength = end - this.suffixAt;
    this.base = this.hasMinutes ? Math.round(seconds - this.seconds) : seconds;
    this.seconds = seconds;
  }

  /** Reads the cell at `start` into `seconds` and returns its end, or returns -1 if it is unlike the one remembered. */
  read(start: number): number {
    if (this.prefixLength < 0 || !this.equal(this.prefixAt, start, this.prefixLength)) return -1;
    let at = start + this.prefixLength;
    this.seconds = 0;
    if (this.hasMinutes) at = this.minutesAndSeconds(at);
    if (at < 0 || !this.equal(this.suffixAt, at, this.suffixLength)) return -1;
    this.seconds += this.base;
    return at + this.suffixLength;
  }

  private equal(first: number, second: number, length: number): boolean {
    const { bytes, view } = this;
    if (second + length >= bytes.length) return false;
    let at = 0;
    for (; at + 4 <= length; at += 4) {
      if (view.getInt32(first + at, true) !== view.getInt32(second + at, true)) return false;
    }
    for (; at < length; at++) if (bytes[first + at] !== bytes[second + at]) return false;
    return true;
  }

  /** The two digits at a position if they are 00 to 59, or else -1. */
  private sexagesimal(at: number): number {
    const tens = (this.bytes[at] ?? 0) - Byte.Zero;
    const ones = (this.bytes[at + 1] ?? 0) - Byte.Zero;
    return tens >>> 0 < 6 && ones >>> 0 < 10 ? tens * 10 + ones : -1;
  }

  /** Reads mm, mm:ss or mm:ss.fff into `seconds`, and returns the position after it or -1. */
  private minutesAndSeconds(start: number): number {
    const { bytes } = this;
    const minutes = this.sexagesimal(start);
    this.seconds = minutes * 60;
    if (minutes < 0) return -1;
    if (!this.hasSeconds) return start + 2;
    const seconds = bytes[start + 2] === Byte.Colon ? this.sexagesimal(start + 3) : -1;
    if (seconds < 0) return -1;
    this.seconds += seconds;
    let at = start + 5;
    const mark = bytes[at];
    if (mark !== Byte.Point && mark !== Byte.Colon && (mark !== Byte.Comma || this.delimiter === Byte.Comma)) return at;
    let digits = 0;
    let scale = 1;
    for (at++; bytes[at]! >= Byte.Zero && bytes[at]! <= Byte.Nine; at++) {
      digits = digits * 10 + (bytes[at]! - Byte.Zero);
      scale *= 10;
    }
    this.seconds += digits / (mark === Byte.Colon ? 1000 : scale);
    return scale === 1 ? -1 : at;
  }
}
