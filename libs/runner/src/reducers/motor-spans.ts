import { Slot } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import { timeOf } from '../logs/placed-block.ts';
import { MOST_MOTORS } from './motors.ts';
import type { LogReducer } from './reduce-logs.ts';

/** One motor's samples in a log. Times are in seconds, as the file has them. */
export interface MotorSpan {
  /** Null where no column names it. */
  readonly motor: string | null;
  first: number;
  last: number;
  samples: number;
}

/** Finds a log's motors, in order of first appearance, and when each one's samples begin and end. */
export const motorSpans: LogReducer<Map<string | null, MotorSpan>, MotorSpan[]> = {
  start: () => new Map(),

  add(spans, placed) {
    const { log, block } = placed;
    const { values, samples, labels } = block;
    const { width } = log.plan.scan;
    if (samples === 0) return;
    const spanOfLabel = labels.map(({ motor, kept }) => {
      if (!kept) return undefined;
      if (!spans.has(motor)) spans.set(motor, { motor, first: Infinity, last: -Infinity, samples: 0 });
      return spans.get(motor);
    });
    if (spans.size > MOST_MOTORS) throw refusal('too_many_motors', { file: log.name, limit: MOST_MOTORS });
    for (let sample = 0; sample < samples; sample++) {
      const span = spanOfLabel[values[sample * width + Slot.Label]! | 0];
      if (span === undefined) continue;
      const time = timeOf(placed, sample);
      if (time < span.first) span.first = time;
      if (time > span.last) span.last = time;
      span.samples++;
    }
  },

  finish: (spans) => [...spans.values()].filter(({ samples }) => samples > 0),
};
