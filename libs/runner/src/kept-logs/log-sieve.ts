import { Slot } from '@motorlife/ingest';
import { InputError } from '@motorlife/messages';
import { hashText, scramble } from '../hashing/hash.ts';
import { timeOf } from '../logs/placed-block.ts';
import type { RunOptions } from '../run/options.ts';
import type { StoredLog } from './inspect-log.ts';
import {
  CLOSEST_SECONDS,
  CLOSEST_SHARE,
  columnsOfNumbers,
  Cursor,
  labelsOf,
  onReadableColumns,
  open,
  withColumns,
} from './log-cursor.ts';

/** The most samples in one sum. A sum of more would hide a small difference under their tolerances. */
const LONGEST_STRETCH = 1024;
/** Most logs that open alike part soon, so they are first read only this far, and then ever further. */
const DEPTHS = [4096, 65_536, 1_048_576, Infinity];
/** Stands for an empty cell in a sum. */
const NO_READING = Math.PI;

/** Weighted sums over some samples. Logs that `compareLogs` takes for equal have sums within these tolerances. */
interface Stretch {
  readings: number;
  readingsTolerance: number;
  times: number;
  timesTolerance: number;
}

interface Sketch {
  /** Sums can be compared only between logs of one form. */
  readonly form: string;
  readonly stretches: readonly Stretch[];
  /** Whether the log goes on beyond the depth that was read. */
  readonly goesOn: boolean;
}

const newStretch = (): Stretch => ({ readings: 0, readingsTolerance: 0, times: 0, timesTolerance: 0 });

/** From 1 to 3. Weights keep readings that have changed places from giving the same sum. */
const weightOf = (place: number): number => 2 + scramble(place) / 2 ** 31;

function addSample(stretch: Stretch, { placed, sample }: Cursor, position: number, motors: readonly number[]): void {
  const { plan } = placed!.log;
  const { values } = placed!.block;
  const { width } = plan.scan;
  const at = sample * width;
  const weight = weightOf(position);
  let sum = motors[values[at + Slot.Label]!]!;
  let size = sum;
  for (let slot = Slot.FirstChannel; slot < width; slot++) {
    const value = values[at + slot]!;
    const term = (1 + slot / width) * (Number.isNaN(value) ? NO_READING : value);
    sum += term;
    size += Math.abs(term);
  }
  // Twice the tolerance of the comparison leaves room for the rounding of the sums.
  stretch.readings += weight * sum;
  stretch.readingsTolerance += weight * size * 2 * CLOSEST_SHARE;
  // Whether days or months come first may depend on the other log.
  const time = (plan.dates?.orders.length ?? 1) > 1 ? 0 : timeOf(placed!, sample);
  stretch.times += weight * time;
  stretch.timesTolerance += weight * 2 * (CLOSEST_SECONDS + 1e-12 * Math.abs(time));
}

const areApart = (first: Stretch, second: Stretch): boolean =>
  Math.abs(first.readings - second.readings) > first.readingsTolerance ||
  Math.abs(first.times - second.times) > first.timesTolerance;

/**
 * Among many logs that open alike, rules out the pairs in which `compareLogs` would find a difference. It reads each
 * log for itself, where comparing every pair would read each as often as there are logs.
 */
export class LogSieve {
  private readonly sketches = new Map<StoredLog, (Sketch | null)[]>();

  /** @param lengths the numbers of samples in the logs. A stretch ends at each, so that no log's end is left out. */
  constructor(
    private readonly lengths: ReadonlySet<number>,
    private readonly options: RunOptions,
  ) {}

  /** False where it cannot tell. A log is known again by its identity. */
  async surelyDiffer(firstLog: StoredLog, secondLog: StoredLog): Promise<boolean> {
    for (const stage of DEPTHS.keys()) {
      const first = await this.sketchAt(firstLog, stage);
      const second = await this.sketchAt(secondLog, stage);
      if (first === null || first.form !== second?.form) return false;
      const { stretches } = second;
      if (first.stretches.some((stretch, i) => i < stretches.length && areApart(stretch, stretches[i]!))) return true;
      if (!first.goesOn || !second.goesOn) return false;
    }
    return false;
  }

  /** Null for a log that cannot be read. */
  private async sketchAt(log: StoredLog, stage: number): Promise<Sketch | null> {
    const sketches = this.sketches.get(log) ?? [];
    this.sketches.set(log, sketches);
    if (sketches[stage] !== undefined) return sketches[stage];
    sketches[stage] = await this.sketch(log, DEPTHS[stage]!).catch((error: unknown) => {
      if (error instanceof InputError) return null;
      throw error;
    });
    return sketches[stage];
  }

  private async sketch(log: StoredLog, depth: number): Promise<Sketch> {
    const opened = await open(log);
    return onReadableColumns([opened], columnsOfNumbers(opened), async (columns) => {
      const cursor = new Cursor(await withColumns(opened, columns), this.options);
      try {
        const form = JSON.stringify([labelsOf(opened), columns, opened.log.plan.dates?.orders]);
        return { form, ...(await this.sum(cursor, depth)) };
      } finally {
        await cursor.blocks.return(undefined);
      }
    });
  }

  private async sum(cursor: Cursor, depth: number): Promise<Omit<Sketch, 'form'>> {
    const stretches: Stretch[] = [];
    let stretch = newStretch();
    let position = 0;
    while (position < depth && (await cursor.fill())) {
      const motors = cursor.placed!.block.labels.map(({ motor }) => hashText(0, motor ?? '') & 0xff);
      for (; cursor.left > 0 && position < depth; cursor.sample++) {
        position++;
        addSample(stretch, cursor, position, motors);
        if (position % LONGEST_STRETCH !== 0 && !this.lengths.has(position)) continue;
        stretches.push(stretch);
        stretch = newStretch();
      }
    }
    return { stretches, goesOn: position === depth };
  }
}
