import { Slot } from '@motorlife/ingest';
import { hashNumber, hashText, scramble } from '../collections/hash.ts';
import type { Log } from '../logs/open-logs.ts';
import type { PlacedBlock } from '../logs/placed-block.ts';
import { scanLogs } from '../logs/scan-logs.ts';
import type { ByteMeter, RunOptions } from '../run/options.ts';

/** Two motors can log a few levels alike, as when a controller holds them at one temperature, but not this many. */
const LEVELS_THAT_TELL = 12;

/** What was read from a log, in a few numbers that do not depend on its format, its headers or its order of columns. */
export class LogSurvey {
  first = Infinity;
  last = -Infinity;
  samples = 0;
  /** Its first value in the `by` column. */
  group: string | null = null;
  /** The digest after 1, 2, 4, 8, … samples. */
  readonly milestones: string[] = [];
  /** The digest after each number of samples that was asked for. */
  readonly digestsAt = new Map<number, string>();
  private sum = 0;
  private otherSum = 0;
  private readonly levels = new Set<number>();
  private readonly stops: number[];
  private nextStop = 1;

  constructor(counts: readonly number[] = []) {
    this.stops = counts.toSorted((a, b) => b - a);
  }

  /** Equal for logs with the same samples, in any order. */
  get digest(): string {
    return `${this.samples}:${this.sum}:${this.otherSum}`;
  }

  /** Whether its readings vary so much that no other motor would give the same. */
  get isTelling(): boolean {
    return this.levels.size >= LEVELS_THAT_TELL;
  }

  get isConstant(): boolean {
    return this.levels.size <= 1;
  }

  add({ log, block, firstSample }: PlacedBlock): void {
    const { values, samples, labels } = block;
    const { width, axis } = log.plan.scan;
    this.group ??= labels.find(({ kept }) => kept)?.group ?? null;
    const motors = labels.map(({ motor, kept }) => (kept ? hashText(0, motor ?? '') : null));
    for (let sample = 0, at = 0; sample < samples; sample++, at += width) {
      const motor = motors[values[at + Slot.Label]! | 0] ?? null;
      if (motor === null) continue;
      const time = axis === null ? values[at + Slot.Time]! : axis.origin + axis.step * (firstSample + sample);
      if (time < this.first) this.first = time;
      if (time > this.last) this.last = time;
      let readings = 0;
      for (let slot = Slot.FirstChannel; slot < width; slot++) {
        const value = values[at + slot]!;
        // Single precision takes off what a conversion of units, or a workbook, did to the last digits.
        if (value === value) readings = (readings + hashNumber(1, Math.fround(value))) | 0;
      }
      if (this.levels.size < LEVELS_THAT_TELL) this.levels.add(readings);
      const moment = hashNumber(motor, Math.round(time * 1000));
      this.sum = (this.sum + scramble(moment ^ readings)) | 0;
      this.otherSum = (this.otherSum + scramble(moment + Math.imul(readings, 0x9e3779b1))) | 0;
      if (++this.samples === this.nextStop) this.noteDigest();
    }
  }

  private noteDigest(): void {
    const { samples, stops, milestones } = this;
    if (samples === 2 ** milestones.length) milestones.push(this.digest);
    while (stops.at(-1) === samples) this.digestsAt.set(stops.pop()!, this.digest);
    this.nextStop = Math.min(2 ** milestones.length, stops.at(-1) ?? Infinity);
  }
}

/** Reads logs only to fill their surveys. */
export async function surveyLogs(surveys: ReadonlyMap<Log, LogSurvey>, meter: ByteMeter, options: RunOptions) {
  for (const { input } of surveys.keys()) meter.expect(input.source.size);
  for await (const placed of scanLogs([...surveys.keys()], meter, options)) surveys.get(placed.log)!.add(placed);
}
