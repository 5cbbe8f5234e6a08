import type { ColumnUse } from '@motorlife/domain';
import { findUnit, type BareAge } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';

/** A motor may outlast its logger, but an age of more times than this the longest log is a slip of the unit or the point. */
export const MOST_TIMES_THE_LOG = 3;

const SECONDS_IN_HOUR = 3600;

/** The logs that events are about. */
interface Logs {
  /** The columns of all a motor's logs. */
  readonly columnsOf: (motor: string) => readonly ColumnUse[];
  /** It is asked only where a log counts in another unit than hours. */
  readonly longestHours: () => number;
}

/** An age as it would be in each unit but hours that its motor's logs count in. A clock has no such unit. */
function otherReadings(age: BareAge, logs: Logs) {
  const times = logs.columnsOf(age.motor).filter(({ role }) => role === 'time');
  const units = [...new Set(times.map(({ unit }) => unit))].flatMap((symbol) => findUnit(symbol ?? '') ?? []);
  return units
    .filter(({ scale }) => scale !== SECONDS_IN_HOUR)
    .map(({ symbol, scale }) => ({ age, unit: symbol, hours: (age.value * scale) / SECONDS_IN_HOUR }));
}

/**
 * Refuses ages with no unit that may well be in the unit of their logs. Beside logs in days, that is so unless one of
 * them would then lie far past every log. Beside logs in seconds or minutes, nearly any hours would fit as those too,
 * so it is so only where an age lies that far out as hours.
 */
export function checkEventUnits(ages: readonly BareAge[], logs: Logs): void {
  const readings = ages.flatMap((age) => otherReadings(age, logs));
  if (readings.length === 0) return;
  const mostHours = MOST_TIMES_THE_LOG * logs.longestHours();
  const longer = readings.filter(({ age, hours }) => hours > age.value);
  const areRuledOut = longer.some(({ age, hours }) => !age.isUntil && hours > mostHours);
  const fitting = readings.filter(({ hours }) => hours <= mostHours);
  const doubted = fitting.find(({ age, hours }) => (hours > age.value ? !areRuledOut : age.value > mostHours));
  if (!doubted) return;
  const { file, line, column, motor, value } = doubted.age;
  throw refusal('event_unit_unclear', { file, line, column, motor, value, unit: doubted.unit });
}
