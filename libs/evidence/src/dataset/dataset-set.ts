import type { InputSummary, LifeRecord, Origin, RecordSet } from '@motorlife/domain';
import type { Message } from '@motorlife/messages';
import {
  poolSets,
  recordsOfGroups,
  splitLogs,
  type JudgedGroup,
  type KnownEvent,
  type LogGroup,
} from '@motorlife/runner';
import type { NewEvent, TrailImport } from '../trail/rows.ts';
import type { MotorConditions } from './run-conditions.ts';
import type { UsedRecord } from './snapshot.ts';

export interface DatasetParts {
  readonly timeUnit: string;
  readonly files: readonly TrailImport[];
  readonly judged: readonly JudgedGroup[];
  readonly conditions: ReadonlyMap<string, MotorConditions>;
  /** Warnings about the dataset as a whole. */
  readonly notes: readonly Message[];
}

/** Each file's name and hash, by the version that added it. */
export const originsOf = (files: readonly TrailImport[]): Map<number, Origin> =>
  new Map(files.map(({ addedIn, name, fileId }) => [addedIn, { name, sha256: fileId }]));

/** A dataset's logs with its events, in the groups that are judged apart. */
export function groupsOf(files: readonly TrailImport[], rows: readonly (NewEvent & { addedIn: number })[]): LogGroup[] {
  const origins = originsOf(files);
  const events = rows.map((row): KnownEvent => {
    const { motorSerial: motor, event, time, until, channel, mode, line, moment = null } = row;
    return { motor, event, time, until, channel, mode, line, moment, origin: origins.get(row.addedIn) ?? null };
  });
  const logs = files.flatMap(({ name, fileId, size, reading, log }) =>
    log ? { name, sha256: fileId, size, reading, facts: log } : [],
  );
  return splitLogs(logs, events);
}

function inputsAndWarnings(files: readonly TrailImport[], kind: TrailImport['kind']) {
  const ofKind = files.filter((file) => file.kind === kind);
  const inputs = ofKind.map(({ name, fileId, columns, unusedColumns }): InputSummary => ({
    name,
    sha256: fileId,
    kind,
    columns,
    ...(unusedColumns && { unused_columns: unusedColumns }),
  }));
  return { inputs, warnings: ofKind.flatMap(({ warnings }) => warnings) };
}

function testedAt(record: LifeRecord, recorded: MotorConditions | undefined): LifeRecord {
  const { temperature = null, speed = null, load = null } = recorded ?? {};
  return { ...record, temperature, ...((speed ?? load) !== null && { conditions: { speed, load } }) };
}

/** What a fit takes: the stored records and then the detected ones, as the command line pools life tables and logs. */
export function datasetSet(
  { timeUnit, files, judged, conditions, notes }: DatasetParts,
  records: readonly UsedRecord[],
): RecordSet {
  const sets: RecordSet[] = [{ records, timeUnit, ...inputsAndWarnings(files, 'life') }];
  if (judged.length > 0) {
    const detected = recordsOfGroups(judged, inputsAndWarnings(files, 'events'));
    sets.push({
      ...detected,
      records: detected.records.map((record) => testedAt(record, conditions.get(record.motor!))),
    });
  }
  return poolSets(sets, notes);
}
