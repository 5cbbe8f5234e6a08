import { convertLevel, parseSettings, spellingKey, splitName, type Level, type StressColumn } from '@motorlife/domain';
import { attributeReader, keptColumn, openTable, type KeptColumn, type Table } from '@motorlife/ingest';
import { refusal, type Message } from '@motorlife/messages';
import type { LevelHolder } from '@motorlife/runner';
import type { TrailImport } from '../trail/rows.ts';
import type { MotorConditions, RunCondition } from './run-conditions.ts';
import type { UsedRecord } from './snapshot.ts';
import type { ReadableFiles } from './stored-files.ts';

/** The attributes of the motors that have any, by serial. */
export type MotorAttributes = ReadonlyMap<string, Readonly<Record<string, string>>>;

/** All that a dataset's steady levels can come from, beside its records. */
export interface LevelSources {
  /** By the version that added each. */
  readonly tables: ReadonlyMap<number, { readonly file: TrailImport; readonly table: Table }>;
  readonly conditions: ReadonlyMap<string, MotorConditions>;
  readonly attributes: MotorAttributes;
}

export interface SourcedLevel extends LevelHolder {
  readonly level: Level;
  readonly source: 'record' | 'test_run' | 'motor';
}

/** Opens the life tables among some files. Their first rows show the units and the decimal marks of their cells. */
export async function openTables(files: readonly TrailImport[], store: ReadableFiles): Promise<LevelSources['tables']> {
  const tables = new Map<number, { file: TrailImport; table: Table }>();
  for (const file of files.filter(({ kind }) => kind === 'life')) {
    const source = store.source({ id: file.fileId, name: file.name, size: file.size });
    tables.set(file.addedIn, { file, table: await openTable(source, parseSettings({ ...file.reading })) });
  }
  return tables;
}

const RUN_NAMES: Readonly<Record<RunCondition, { readonly names: RegExp; readonly unit: string }>> = {
  temperature: { names: /^(test_?)?temp(erature)?$|^(시험)?온도$/, unit: '°C' },
  speed: { names: /^(speed|rpm|회전수|(회전)?속도)$/, unit: 'rpm' },
  load: { names: /^(load|torque|부하|토크)$/, unit: 'Nm' },
};

/** The condition of a test run that a stress names. A run's load is a torque, so `load_kn` names none. */
function runConditionOf({ name, takes }: StressColumn) {
  const split = splitName(name);
  const key = spellingKey(split?.stem ?? name);
  const condition = (Object.keys(RUN_NAMES) as RunCondition[]).find((other) => RUN_NAMES[other].names.test(key));
  if (condition === undefined) return undefined;
  const from = RUN_NAMES[condition].unit;
  const unit = split?.unit ?? from;
  if (Number.isNaN(convertLevel(1, from, unit))) return undefined;
  const levelOf = (value: number) =>
    takes === 'names' ? { level: String(value), unit: null } : { level: convertLevel(value, from, unit), unit };
  return { condition, levelOf };
}

/**
 * Finds a record's level of one stress: in its own row, else in its motor's test runs, else in its motor's attributes.
 * @param warnings takes what is assumed in reading a table's column
 */
export async function levelFinder(stress: StressColumn, sources: LevelSources, warnings: Message[]) {
  const columns = new Map<number, KeptColumn | undefined>();
  for (const [addedIn, { file, table }] of sources.tables) {
    columns.set(addedIn, await keptColumn(table, file.columns, stress, warnings));
  }
  const readAttributes = attributeReader(stress);
  // Whatever a table calls its test temperature, entered records and test runs have it too.
  const isTestTemperature = [...columns.values()].some((column) => column?.isTemperature);
  const ofRuns =
    runConditionOf(stress) ?? (isTestTemperature ? runConditionOf({ ...stress, name: 'temperature' }) : undefined);

  function inRow(record: UsedRecord): Omit<SourcedLevel, 'source'> | undefined {
    const { stored, origin, motor, temperature, attributes } = record;
    if (!stored) return undefined;
    const column = columns.get(stored[0]);
    const level = column?.levelOf(record);
    if (level !== undefined) return { level, unit: column!.unit, name: origin!.name };
    const name = origin?.name ?? motor ?? `#${stored[0]}.${stored[1] + 1}`;
    const typed = column ? undefined : readAttributes(attributes, name);
    if (typed) return { ...typed, name };
    return ofRuns?.condition === 'temperature' && temperature !== null
      ? { ...ofRuns.levelOf(temperature), name }
      : undefined;
  }

  function inRuns(motor: string): Omit<SourcedLevel, 'source'> | undefined {
    const recorded = sources.conditions.get(motor);
    if (ofRuns === undefined || recorded === undefined) return undefined;
    if (recorded.differing.includes(ofRuns.condition))
      throw refusal('run_levels_differ', { motor, column: stress.name });
    const value = recorded[ofRuns.condition];
    return value === null ? undefined : { ...ofRuns.levelOf(value), name: motor };
  }

  return (record: UsedRecord): SourcedLevel | undefined => {
    const ofRow = inRow(record);
    if (ofRow) return { ...ofRow, source: 'record' };
    const { motor } = record;
    if (motor === null) return undefined;
    const ofRun = inRuns(motor);
    if (ofRun) return { ...ofRun, source: 'test_run' };
    const ofMotor = readAttributes(sources.attributes.get(motor), motor);
    return ofMotor && { ...ofMotor, name: motor, source: 'motor' };
  };
}
