import type { OtherOutcome } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import type { Monitor } from '../failure/monitor.ts';
import { SAME_AGE, toHours } from '../log/log.ts';
import type { Sample } from '../samples/sample.ts';

/** Ages, in seconds, between which a failure could have gone unseen. */
export interface BlindSpot {
  readonly code: OtherOutcome['code'];
  readonly from: number;
  readonly until: number;
  readonly warning: Message;
}

/**
 * Where one condition had no reading, or was not judged, for over a tenth of the record's age.
 * @param sample the motor's last
 */
export function blindSpotOf(monitor: Monitor, sample: Sample, age: number, hasFailed: boolean): BlindSpot | null {
  const { last, judgedAge } = monitor;
  const motor = sample.motor.name;
  const condition = monitor.gauge.condition.type;
  const endsUnread = last.sample < sample.sensors.count || age > sample.age + SAME_AGE;
  const gaps = endsUnread ? [...monitor.gaps, { from: last.age, until: age }] : monitor.gaps;
  const longGaps = gaps
    .map(({ from, until }) => ({ from, until: Math.min(until, age) }))
    .filter(({ from, until }) => until - from > age / 10 + SAME_AGE);
  if (longGaps[0]) {
    const { from } = longGaps[0];
    const hours = toHours(longGaps.reduce((sum, gap) => sum + (gap.until - gap.from), 0));
    const warning = message('unjudged_time', { motor, condition, hours, from: toHours(from) });
    return { code: 'unjudged_time', from, until: longGaps.at(-1)!.until, warning };
  }
  if (hasFailed || !(age - judgedAge > age / 10)) return null;
  const warning = message('not_judged_at_end', { motor, condition, from: toHours(judgedAge) });
  return { code: 'not_judged_at_end', from: judgedAge, until: age, warning };
}
