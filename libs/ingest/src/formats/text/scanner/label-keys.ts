const MOST_BYTES_PACKED = 6;

/** A cell that followed some key, with the key that stands for the two together. */
interface Step {
  readonly text: string;
  readonly key: number;
}

function spells(bytes: Buffer, start: number, end: number, text: string): boolean {
  if (text.length !== end - start) return false;
  for (let at = start; at < end; at++) if (bytes[at] !== text.charCodeAt(at - start)) return false;
  return true;
}

/**
 * Gives the text cells of a row one number, so that rows are told apart without making a string for each. A status, or
 * a motor's name, is mostly that of the row before.
 */
export class LabelKeys {
  private readonly after = new Map<number, { latest: Step; readonly byText: Map<string, Step> }>();
  private lowestKey = 0;

  /** The key of a row's cells up to this one. `key` is that of its earlier cells, or 0 if this is its first. */
  extend(key: number, bytes: Buffer, start: number, end: number): number {
    if (key === 0 && end - start <= MOST_BYTES_PACKED) {
      let packed = 1;
      for (let at = start; at < end; at++) packed = packed * 256 + bytes[at]!;
      return packed;
    }
    const steps = this.after.get(key);
    if (steps && spells(bytes, start, end, steps.latest.text)) return steps.latest.key;
    const text = bytes.toString('latin1', start, end);
    const byText = steps?.byText ?? new Map<string, Step>();
    let step = byText.get(text);
    if (step === undefined) {
      // These keys are negative, so that none equals a packed one.
      this.lowestKey--;
      step = { text, key: this.lowestKey };
      byText.set(text, step);
    }
    if (steps) steps.latest = step;
    else this.after.set(key, { latest: step, byText });
    return step.key;
  }
}
