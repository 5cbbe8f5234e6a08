import { groupBy } from '@motorlife/domain';
import { idOf, type NewEvent } from '@motorlife/evidence';
import type { BareAge } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import { checkEventUnits } from '@motorlife/runner';
import { and, eq, inArray, isNotNull, isNull, ne, or } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import type { ImportRow } from '../../schema/imports.ts';
import { motorEvents, type EventRow } from '../../schema/records.ts';
import { filesIn } from '../datasets/held-imports.ts';
import type { Judge } from '../detection/judgings.ts';
import { checkEvents } from '../records/events.ts';
import { LogEnds } from '../records/log-ends.ts';
import { latestRevision } from '../records/revisions.ts';

const kindOf = ({ motorSerial, event }: NewEvent): string => `${event} ${motorSerial}`;

/** The rows that these files gave no time, by motor and event, in their order. */
async function agelessRowsOf(sql: Sql, files: readonly ImportRow[]): Promise<Map<string, EventRow[]>> {
  if (files.length === 0) return new Map();
  const { datasetId, addedIn, position, revision, event, time, moment } = motorEvents;
  const versions = files.map((file) => file.addedIn);
  const isAgeless = and(ne(event, 'ignore'), or(isNull(time), isNotNull(moment)));
  const rows = await sql
    .select()
    .from(motorEvents)
    .where(and(eq(datasetId, files[0]!.datasetId), inArray(addedIn, versions), eq(revision, 1), isAgeless))
    .orderBy(addedIn, position);
  return groupBy(rows, kindOf);
}

/** Release 0.1.0 left such a row with no age, which the logs of its day still show. A revised row must stay the same. */
async function whereItStood(sql: Sql, judge: Judge, former: EventRow) {
  const isOpen = former.time === null && (await latestRevision(sql, motorEvents, idOf(former)))!.revision === 1;
  const { time, moment } = isOpen
    ? new LogEnds(await filesIn(sql, former.datasetId, former.addedIn), judge).pinned(former)
    : former;
  return { time, moment };
}

/**
 * The rows of a file of events, checked against the logs and ready to be stored. One with a blank time stands at its
 * motor's last sample, or where it stood in the `earlier` states of this file.
 */
export async function importedMarks(
  sql: Sql,
  judge: Judge,
  { name: file, events, bareAges }: { name: string; events: readonly NewEvent[]; bareAges: readonly BareAge[] },
  imported: readonly ImportRow[],
  earlier: readonly ImportRow[],
): Promise<NewEvent[]> {
  checkEvents(events, imported, file);
  const ends = new LogEnds(imported, judge);
  ends.read(events.filter(({ event }) => event !== 'ignore').map(({ motorSerial }) => motorSerial));
  const motorsInLogs = imported.flatMap(({ log, columns }) => log?.motors.map((motor) => ({ motor, columns })) ?? []);
  const logsByMotor = groupBy(motorsInLogs, ({ motor }) => motor);
  checkEventUnits(bareAges, {
    columnsOf: (motor) => logsByMotor.get(motor)!.flatMap(({ columns }) => columns),
    longestHours: () => ends.longestLog(),
  });
  const ageless = await agelessRowsOf(sql, earlier);
  const marks: NewEvent[] = [];
  for (const mark of events) {
    const loggedHours = ends.loggedHoursIfImpossible(mark);
    if (loggedHours !== null) {
      const { motorSerial: motor, time, line } = mark;
      throw refusal('mark_beyond_log', { motor, hours: time!, logged_hours: loggedHours, file, line });
    }
    const former = mark.time === null ? ageless.get(kindOf(mark))?.shift() : undefined;
    marks.push(former ? { ...mark, ...(await whereItStood(sql, judge, former)) } : ends.pinned(mark));
  }
  return marks;
}
