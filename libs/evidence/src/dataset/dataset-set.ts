import type { InputSummary, LifeRecord, Origin, RecordSet } from '@motorlife/domain';
import type { Message } from '@motorlife/messages';
import { poolSets, recordsOfGroups, splitLogs } from '@motorlife/runner';
import type { JudgedGroup, KnownEvent, LogGroup } from '@motorlife/runner';
import type { HeldFile, NewEvent } from '../trail/rows.ts';
import type { MotorConditions } from './run-conditions.ts';
import type { UsedRecord } from './snapshot.ts';

export interface DatasetParts {
  readonly timeUnit: string;
  readonly held: readonly HeldFile[];
  readonly judged: readonly JudgedGroup[];
  readonly conditions: ReadonlyMap<string, MotorConditions>;
  /** Warnings about the dataset as a whole. */
  readonly notes: readonly Message[];
}

/** Each file's name and hash, by the version that added it. */
export const originsOf = (held: readonly HeldFile[]): Map<number, Origin> =>
  new Map(held.map(({ addedIn, name, fileId }) => [addedIn, { name, sha256: fileId }]));

/** A dataset's logs with its events, in the groups that are judged apart. */
export function groupsOf(held: readonly HeldFile[], rows: readonly (NewEvent & { addedIn: number })[]): LogGroup[] {
  const origins = originsOf(held);
  const events = rows.map((row): KnownEvent => {
    const { motorSerial: motor, event, time, until, channel, mode, line, moment = null } = row;
    return { motor, event, time, until, channel, mode, line, moment, origin: origins.get(row.addedIn) ?? null };
  });
  const logs = held.flatMap(({ name, fileId, size, reading, log }) =>
    log ? { name, sha256: fileId, size, reading, facts: log } : [],
  );
  return splitLogs(logs, events);
}

function inputsAndWarnings(held: readonly HeldFile[], kind: HeldFile['kind']) {
  const files = held.filter((file) => file.kind === kind);
  const inputs = files.map(({ name, fileId, columns, unusedColumns }): InputSummary => ({
    name,
    sha256: fileId,
    kind,
    columns,
    ...(unusedColumns && { unused_columns: unusedColumns }),
  }));
  return { inputs, warnings: files.flatMap(({ warnings }) => warnings) };
}

function testedAt(record: LifeRecord, recorded: MotorConditions | undefined): LifeRecord {
  const { temperature = null, speed = null, load = null } = recorded ?? {};
  return { ...record, temperature, ...((speed ?? load) !== null && { conditions: { speed, load } }) };
}

/** What a fit takes: the stored records and then the detected ones, as the command line pools life tables and logs. */
export function datasetSet(
  { timeUnit, held, judged, conditions, notes }: DatasetParts,
  records: readonly UsedRecord[],
): RecordSet {
  const sets: RecordSet[] = [{ records, timeUnit, ...inputsAndWarnings(held, 'life') }];
  if (judged.length > 0) {
    const detected = recordsOfGroups(judged, inputsAndWarnings(held, 'events'));
    sets.push({
      ...detected,
      records: detected.records.map((record) => testedAt(record, conditions.get(record.motor!))),
    });
  }
  return poolSets(sets, notes);
}
