import type { NewEvent } from '@motorlife/evidence';
import { and, eq, gt, ne } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import { attributeList } from '../../platform/graphql/attributes.ts';
import { failureRecords, motorEvents, type EventRow, type RecordRow } from '../../schema/records.ts';
import { logsOf } from '../datasets/held-imports.ts';
import { checkedEvent } from './events.ts';
import { EditArgs, type FailureRecordChangeInput, type MotorEventChangeInput } from './inputs.ts';
import { revise, type Revisable } from './revise.ts';
import { checkedRecord } from './service.ts';
import { checkSpellings } from './spellings.ts';
import { validIn } from './validity.ts';

export const RECORDS: Revisable<RecordRow> = {
  type: 'failure_record',
  typeName: 'FailureRecord',
  table: failureRecords,
  tallies: (verb) =>
    ({ correct: { recordsCorrected: 1 }, exclude: { recordsRemoved: 1 }, restore: { recordsAdded: 1 } })[verb],
  valuesOf({ motorSerial, status, time, start, entry, count, mode, temperature, isRemoved, attributes }) {
    const values = { motorSerial, time, start, entry, count, mode, temperature, isRemoved, attributes };
    return { ...values, status: status.toUpperCase() };
  },

  /** A motor must not come to count twice, under a new serial or because it was entered again while this was excluded. */
  async check(sql, dataset, before, { motorSerial: motor }) {
    const isRenamed = motor !== before.motorSerial;
    if (motor === null || !(isRenamed || before.isExcluded)) return;
    const since = isRenamed ? 0 : before.validFrom;
    const { motorSerial, validFrom, addedIn } = failureRecords;
    const isNewer = and(gt(validFrom, since), isRenamed ? undefined : ne(addedIn, before.addedIn));
    const others = await sql
      .select({ addedIn })
      .from(failureRecords)
      .where(and(validIn(failureRecords, dataset), eq(motorSerial, motor), isNewer))
      .limit(1);
    const logs = await logsOf(sql, dataset.id);
    if (others.length > 0 || logs.some((file) => file.addedIn > since && file.log!.motors.includes(motor)))
      throw refusalOf(isRenamed ? 'change.motorSerial' : 'id', 'motor_counted_already', { motor });
    if (isRenamed) await checkSpellings(sql, dataset, [motor], logs, () => 'change.motorSerial', before);
  },
};

export const EVENTS: Revisable<EventRow> = {
  type: 'motor_event',
  typeName: 'MotorEvent',
  table: motorEvents,
  tallies: () => ({ eventsChanged: 1 }),
  valuesOf({ motorSerial, event, time, until, channel, mode }) {
    return { motorSerial, event: event.toUpperCase(), time, until, channel, mode };
  },
};

/** Without what was left out. A null for a field that must have a value is refused. */
function fieldsToChange<Change extends object>(change: Change, ...needed: (keyof Change & string)[]) {
  for (const key of needed) demand(change[key] !== null, `change.${key}`, null, '≠ null');
  const entries = Object.entries(change).filter(([, value]) => value !== undefined);
  demand(entries.length > 0, 'change', change, '≥ 1 ×');
  return Object.fromEntries(entries);
}

const recordCorrection =
  (change: FailureRecordChangeInput) =>
  (before: RecordRow): Partial<RecordRow> => {
    const fields = fieldsToChange(change, 'time', 'status', 'count', 'isRemoved');
    // An interval's start goes with the interval.
    const start = (change.status ?? before.status) === 'interval' ? before.start : null;
    const isRemoved = (change.status ?? before.status) === 'suspended' && before.isRemoved;
    // A table's cells need not pass the checks on typed names, and must not block the correction of another field.
    const untouched = Object.entries(before).filter(
      ([key]) => /^(motorSerial|attributes)$/.test(key) && !(key in fields),
    );
    const merged = { ...before, start, isRemoved, motorSerial: null, attributes: attributeList(null), ...fields };
    const checked = checkedRecord(merged, 'change');
    demand(!change.mode?.trim() || checked.mode !== null, 'change.mode', change.mode, 'null (status = SUSPENDED)');
    return { ...checked, ...Object.fromEntries(untouched), line: before.line };
  };

/** A mark that stood at its motor's last sample stays at that sample, unless it gets another time or motor. */
export function eventCorrection(change: MotorEventChangeInput, before: EventRow): NewEvent {
  const fields = fieldsToChange(change, 'motorSerial', 'event');
  // What belonged to the old kind of event goes with it.
  const cleared = (change.event ?? before.event) === before.event ? {} : { until: null, channel: null, mode: null };
  const event = { ...checkedEvent({ ...before, ...cleared, ...fields }, 'change'), line: before.line };
  const keepsSample = before.moment !== null && event.time === before.time && event.event !== 'ignore';
  if (!keepsSample) return { ...event, moment: null };
  return event.motorSerial === before.motorSerial
    ? { ...event, moment: before.moment }
    : { ...event, time: null, moment: null };
}

export const correctRecord = (scope: Scope, edit: EditArgs, change: FailureRecordChangeInput): Promise<RecordRow> =>
  scope.write((writing) => revise(writing, RECORDS, 'correct', edit, recordCorrection(change)));

export const excludeRecord = (scope: Scope, edit: EditArgs): Promise<RecordRow> =>
  scope.write((writing) => revise(writing, RECORDS, 'exclude', edit));

export const restoreRecord = (scope: Scope, edit: EditArgs): Promise<RecordRow> =>
  scope.write((writing) => revise(writing, RECORDS, 'restore', edit));
