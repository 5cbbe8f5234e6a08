import type { OtherOutcome } from '@motorlife/domain';
import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Monitor } from './judge/monitor.ts';
import { SAME_AGE, toHours } from './log/log.ts';

/** Ages, in seconds, between which a failure could have gone unseen. */
export interface BlindSpot {
  readonly code: OtherOutcome['code'];
  readonly from: number;
  readonly until: number;
  readonly warning: Message;
}

interface Span {
  readonly samples: number;
  /** The age at the last sample. */
  readonly end: number;
  /** The record's age. */
  readonly age: number;
  readonly failed: boolean;
}

/** Where one condition had no reading, or was not judged, for over a tenth of the record's age. */
export function blindSpots(motor: string, monitor: Monitor, { samples, end, age, failed }: Span): BlindSpot[] {
  const { last, judgedAge } = monitor;
  const condition = monitor.condition.type;
  const tail = last.sample < samples || age > end + SAME_AGE ? [[last.age, Infinity] as const] : [];
  const gaps = [...monitor.gaps, ...tail].map(([from, to]) => ({ from, until: Math.min(to, age) }));
  const long = gaps.filter(({ from, until }) => until - from > age / 10 + SAME_AGE);
  if (long[0]) {
    const { from } = long[0];
    const hours = toHours(long.reduce((sum, gap) => sum + (gap.until - gap.from), 0));
    const warning = message('unjudged_time', { motor, condition, hours, from: toHours(from) });
    return [{ code: 'unjudged_time', from, until: long.at(-1)!.until, warning }];
  }
  if (failed || !(age - judgedAge > age / 10)) return [];
  const warning = message('not_judged_at_end', { motor, condition, from: toHours(judgedAge) });
  return [{ code: 'not_judged_at_end', from: judgedAge, until: age, warning }];
}
