import {
  stressColumnsOf,
  type InputSummary,
  type LevelUnits,
  type LifeRecord,
  type Origin,
  type RecordSet,
  type WithStresses,
} from '@motorlife/domain';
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
import { openTables, type MotorAttributes } from './level-sources.ts';
import type { MotorConditions } from './run-conditions.ts';
import type { UsedRecord } from './snapshot.ts';
import { withSteadyLevels } from './steady-levels.ts';
import type { ReadableFiles } from './stored-files.ts';

export interface DatasetParts {
  readonly timeUnit: string;
  readonly files: readonly TrailImport[];
  readonly judged: readonly JudgedGroup[];
  readonly conditions: ReadonlyMap<string, MotorConditions>;
  readonly attributes: MotorAttributes;
  readonly settings: WithStresses;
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

/** Where some life tables are not at hand: those that are, and the units of the levels, which the others may have set. */
interface AtHand {
  readonly tables: readonly TrailImport[];
  readonly levelUnits: LevelUnits | undefined;
}

/**
 * What a fit takes: the stored records and then the detected ones, as the command line pools life tables and logs.
 * @param records with their attributes, if the settings name any stress
 */
export async function datasetSet(
  { timeUnit, files, judged, conditions, attributes, settings, notes }: DatasetParts,
  records: readonly UsedRecord[],
  store: ReadableFiles,
  atHand?: AtHand,
): Promise<RecordSet> {
  const sets: RecordSet[] = [
    { records, timeUnit, ...inputsAndWarnings(files, 'life'), levelUnits: atHand?.levelUnits },
  ];
  if (judged.length > 0) {
    const detected = recordsOfGroups(judged, inputsAndWarnings(files, 'events'));
    sets.push({
      ...detected,
      records: detected.records.map((record) => testedAt(record, conditions.get(record.motor!))),
    });
  }
  const stresses = stressColumnsOf(settings);
  if (stresses.length === 0) return poolSets(sets, notes);
  const sources = { tables: await openTables(atHand?.tables ?? files, store), conditions, attributes };
  const withLevels: RecordSet[] = [];
  for (const set of sets) withLevels.push(await withSteadyLevels(set, stresses, sources));
  return poolSets(withLevels, notes);
}
