import { groupsOf, type NewEvent } from '@motorlife/evidence';
import { message } from '@motorlife/messages';
import type { Scope } from '../../platform/access/scope.ts';
import type { Writing } from '../../platform/audit/write.ts';
import type { Sql } from '../../platform/database/database.ts';
import { FieldError } from '../../platform/errors/faults.ts';
import { checkedReason } from '../../platform/errors/input-checks.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { motorEvents, type EventRow } from '../../schema/records.ts';
import { openDataset, raiseVersion } from '../datasets/change-dataset.ts';
import { filesIn } from '../datasets/held-imports.ts';
import { once } from '../datasets/once.ts';
import { askedCriteria } from '../detection/judge-motors.ts';
import { withJudge, type Judge } from '../detection/judgings.ts';
import type { AnalysisSettingsInput } from '../settings/inputs.ts';
import { eventCorrection, EVENTS } from './corrections.ts';
import { checkedEvent, checkEvents, insertEvents } from './events.ts';
import { EditArgs, type MotorEventChangeInput, type MotorEventInput } from './inputs.ts';
import { LogEnds } from './log-ends.ts';
import { objectionTo } from './mark-effect.ts';
import { revise, type Revisable } from './revise.ts';
import { isAsAdded, validIn } from './validity.ts';

/** Who marks, and the criteria by which they see the logs: by default the design's. */
interface Marker {
  readonly scope: Scope;
  readonly settings?: AnalysisSettingsInput | null | undefined;
}

type PlacedMark = NewEvent & Pick<EventRow, 'addedIn' | 'position'>;

function writeMark<T>({ scope }: Marker, body: (writing: Writing, judge: Judge) => Promise<T>): Promise<T> {
  return withJudge(scope.sql, scope, (judge) => scope.write((writing) => body(writing, judge)));
}

/** Refuses a mark that names nothing in the logs, cannot be true, or would change nothing. `at` is its argument. */
async function checkMark(
  sql: Sql,
  judge: Judge,
  { settings }: Marker,
  dataset: DatasetRow,
  mark: PlacedMark,
  at: string,
) {
  const { motorSerial: motor } = mark;
  const files = await filesIn(sql, dataset.id, dataset.version);
  checkEvents([mark], files, null, at);
  const loggedHours = new LogEnds(files, judge).loggedHoursIfImpossible(mark);
  if (loggedHours !== null) {
    const params = { motor, hours: mark.time!, logged_hours: loggedHours, file: null, line: null };
    throw new FieldError(`${at}.time`, message('mark_beyond_log', params));
  }

  const inOrder = (a: PlacedMark, b: PlacedMark) => a.addedIn - b.addedIn || a.position - b.position;
  const stored = await sql.select().from(motorEvents).where(validIn(motorEvents, dataset));
  const others = stored.filter((other) => inOrder(other, mark) !== 0);
  const groupWith = (marks: PlacedMark[]) =>
    groupsOf(files, marks.toSorted(inOrder)).find(({ motors }) => motors.includes(motor))!;
  const criteria = await askedCriteria(sql, dataset.designId, settings ?? null);
  const [before, after] = judge([groupWith(others), groupWith([...others, mark])], criteria).map(({ judged }) =>
    judged.motors.find(({ detection }) => detection.motor === motor),
  );
  // It may take two marks to make a motor one that can be judged, and they may come in either order.
  if (!before || !after) return;
  const othersOfMotor = others.filter(({ motorSerial }) => motorSerial === motor);
  const objection = objectionTo(mark, othersOfMotor, before, after);
  if (objection) throw new FieldError(`${at}.time`, objection);
}

export function addMark(marker: Marker, datasetId: string, input: MotorEventInput, why: string, key?: string | null) {
  const reason = checkedReason(why);
  const event = checkedEvent(input, 'input');
  return writeMark(marker, async (writing, judge) => {
    const { sql } = writing;
    const dataset = await openDataset(writing, datasetId);
    const addedIn = await once(writing, datasetId, key, { event }, async () => {
      const mark = new LogEnds(await filesIn(sql, datasetId, dataset.version), judge).pinned(event);
      await checkMark(sql, judge, marker, dataset, { ...mark, addedIn: dataset.version + 1, position: 0 }, 'input');
      const { version, entry } = await raiseVersion(writing, dataset, { eventsChanged: 1 });
      const added = await insertEvents(writing, datasetId, version, [mark], reason);
      writing.log('motor_event.add', [...added, entry], reason);
      return String(version);
    });
    const [first] = await sql
      .select()
      .from(motorEvents)
      .where(isAsAdded(motorEvents, { datasetId, addedIn: Number(addedIn) }));
    return first!;
  });
}

const checkedMarks = (marker: Marker, judge: Judge): Revisable<EventRow> => ({
  ...EVENTS,
  check: (sql, dataset, _before, after) => checkMark(sql, judge, marker, dataset, after, 'change'),
});

export function correctMark(marker: Marker, edit: EditArgs, change: MotorEventChangeInput): Promise<EventRow> {
  return writeMark(marker, (writing, judge) =>
    revise(writing, checkedMarks(marker, judge), 'correct', edit, async (before, dataset) => {
      const wanted = eventCorrection(change, before);
      // Release 0.1.0 gave such a mark no age. The logs of its day still show which one was meant.
      const wasAgeless = before.time === null && before.event !== 'ignore' && before.motorSerial === wanted.motorSerial;
      const version = wasAgeless ? (before.carriedFrom ?? before.addedIn) : dataset.version;
      return new LogEnds(await filesIn(writing.sql, dataset.id, version), judge).pinned(wanted);
    }),
  );
}

export function restoreMark(marker: Marker, edit: EditArgs): Promise<EventRow> {
  return writeMark(marker, (writing, judge) => revise(writing, checkedMarks(marker, judge), 'restore', edit));
}

export const excludeMark = (scope: Scope, edit: EditArgs): Promise<EventRow> =>
  scope.write((writing) => revise(writing, EVENTS, 'exclude', edit));
