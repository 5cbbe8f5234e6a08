import { canonical, type NewEvent } from '@motorlife/evidence';
import { formatLife, message, type Message } from '@motorlife/messages';
import type { JudgedGroup } from '@motorlife/runner';

type JudgedMotor = JudgedGroup['motors'][number];

/** A span that is narrower than this share of its age was meant for single samples. */
const NARROW_SPAN = 0.01;

const markOf = ({ cause }: JudgedMotor) => ('event' in cause ? cause : null);
const hasEnded = (motor: JudgedMotor): boolean => motor.detection.status === 'failed' || markOf(motor) !== null;

/** Which row said so is no part of what a motor comes to, and a failure explains its end itself. */
function outcomeText(motor: JudgedMotor): string {
  const isEndExplained = motor.detection.isEndExplained || hasEnded(motor);
  return canonical({ ...motor.detection, isEndExplained, traces: null, mark: markOf(motor)?.event ?? null });
}

const covers = (outer: NewEvent, inner: NewEvent): boolean =>
  outer.event === 'ignore' &&
  (outer.channel === null || outer.channel === inner.channel) &&
  (outer.time ?? 0) <= (inner.time ?? 0) &&
  (outer.until ?? Infinity) >= (inner.until ?? Infinity);

/** A bad sensor that decides nothing today may be marked. One whose span was aimed at something, and missed, may not. */
function objectionToSpan(
  span: NewEvent,
  others: readonly NewEvent[],
  before: JudgedMotor,
  after: JudgedMotor,
): Message | null {
  const { motor, status, hours, loggedHours, traces } = before.detection;
  const from = span.time ?? 0;
  const until = span.until ?? Infinity;
  if (others.some((other) => covers(other, span))) return message('span_marked_already', { motor });
  const isFailureInLog = status === 'failed' && markOf(before) === null;
  const isBesideFailure = [from, until].some((edge) => formatLife(edge) === formatLife(hours));
  if (isFailureInLog && isBesideFailure && (hours < from || hours > until))
    return message('span_misses_failure', { motor, hours });
  const end = hasEnded(before) ? Math.min(hours, loggedHours) : loggedHours;
  if (from > end) return message('span_after_end', { motor, hours: end });
  const isUnseen = canonical(traces) === canonical(after.detection.traces);
  return isUnseen && until - from <= NARROW_SPAN * from ? message('span_changes_nothing', { motor }) : null;
}

/**
 * Why a mark should not be stored, or null. `others` are the motor's other marks, `before` is what it comes to with
 * those alone, and `after` with this one too.
 */
export function objectionTo(
  mark: NewEvent,
  others: readonly NewEvent[],
  before: JudgedMotor,
  after: JudgedMotor,
): Message | null {
  const { motor, hours, loggedHours } = before.detection;
  const earlierEnd = markOf(before)?.event;
  if (mark.event === 'removed' && earlierEnd === 'failed' && after.detection.status !== 'failed')
    return message('mark_hides_failure', { motor, hours });
  if (outcomeText(before) !== outcomeText(after)) return null;
  if (mark.event === 'ignore') return objectionToSpan(mark, others, before, after);
  if (!hasEnded(before)) {
    // Its record may end where its sensors were lost, before its removal.
    const removal = others.find(({ event }) => event === 'removed');
    return removal
      ? message('mark_after_mark', { motor, hours: removal.time ?? loggedHours, is_failed: false })
      : message('mark_settles_nothing', { motor, logged_hours: loggedHours });
  }
  return earlierEnd
    ? message('mark_after_mark', { motor, hours, is_failed: earlierEnd === 'failed' })
    : message('mark_after_failure', { motor, hours });
}
