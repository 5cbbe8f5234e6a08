import { parseSettings, spellingKey, splitName, unitSpelt, type Level, type StressColumn } from '@motorlife/domain';
import { conditionColumns, openTable, orRefusal } from '@motorlife/ingest';
import { InputError } from '@motorlife/messages';
import type { TrailImport } from '../trail/rows.ts';
import { openTables, type LevelSources, type SourcedLevel } from './level-sources.ts';
import { RUN_CONDITIONS } from './run-conditions.ts';
import type { UsedRecord } from './snapshot.ts';
import { steadyColumn } from './steady-levels.ts';
import type { ReadableFiles } from './stored-files.ts';

/** A column that a fit of a dataset could take as a stress. */
export interface OfferedStress {
  readonly name: string;
  readonly unit: string | null;
  readonly source: SourcedLevel['source'] | 'log';
  readonly isNumeric: boolean;
  /** Its first distinct values, if it is steady. Numbers are in their order. */
  readonly levels: readonly string[];
  readonly lowest: number | null;
  readonly highest: number | null;
}

interface Offering extends Omit<LevelSources, 'tables'> {
  readonly files: readonly TrailImport[];
  /** With their attributes. */
  readonly records: readonly UsedRecord[];
}

export const MOST_OFFERED_LEVELS = 50;
const MOST_STEADY_COLUMNS = 100;
/** The logs of one test have few kinds of header, and opening one takes some milliseconds. */
const MOST_LOGS_OPENED = 20;
const SURVEYED_ROWS = 50_000;

/** One for the spellings of a column that a stress would find together. A load in kN is not one in Nm. */
function keyOf({ name, unit }: OfferedStress): string {
  const stem = spellingKey(splitName(name)?.stem ?? name).replaceAll('_', '');
  return `${stem} ${unitSpelt(unit ?? '')?.dimension}`;
}

function firstOfEach<T>(items: readonly T[], keyOfItem: (item: T) => string): T[] {
  const firsts = new Map(items.toReversed().map((item) => [keyOfItem(item), item]));
  return items.filter((item) => firsts.get(keyOfItem(item)) === item);
}

async function loggedColumns(files: readonly TrailImport[], store: ReadableFiles): Promise<OfferedStress[]> {
  const logs = files.filter(({ kind }) => kind === 'log');
  const spread = logs.filter((_, index) => index % Math.ceil(logs.length / MOST_LOGS_OPENED) === 0);
  const offered: OfferedStress[] = [];
  for (const { fileId: id, name, size, reading, columns } of spread) {
    const source = store.source({ id, name, size });
    const table = await orRefusal(() => openTable(source, parseSettings({ ...reading }), { mostRows: SURVEYED_ROWS }));
    if (table instanceof InputError) continue;
    const ofAxes = columns.filter(({ role }) => role === 'time' || role === 'motor').map(({ header }) => header);
    const channels = conditionColumns(table, 'log').filter((column) => !ofAxes.includes(column.name));
    offered.push(
      ...channels.map((column) => ({ ...column, source: 'log' as const, levels: [], lowest: null, highest: null })),
    );
  }
  return offered;
}

/** A logged motor's outcome plays no part in its steady levels. */
function loggedMotorsOf(files: readonly TrailImport[]): UsedRecord[] {
  const life = { time: 1, status: 'suspended', start: null, count: 1, mode: null, temperature: null } as const;
  const serials = new Set(files.flatMap(({ log }) => log?.motors ?? []));
  return [...serials].map((motor) => ({ ...life, motor, group: null, origin: null, line: null, reading: null }));
}

/** Undefined if no record has a value that can be read so. */
async function steadyStress(stress: StressColumn, records: readonly UsedRecord[], sources: LevelSources) {
  const set = { records, timeUnit: 'h', inputs: [], warnings: [] };
  const column = await orRefusal(() => steadyColumn(set, stress, sources));
  if (column instanceof InputError || column.source === undefined) return undefined;
  const values = [...new Set(column.levels.filter((level) => level !== undefined))];
  const numbers = values.filter((level) => typeof level === 'number').sort((a, b) => a - b);
  const isNumeric = stress.takes !== 'names';
  const levels = isNumeric ? numbers : firstOfEach<Level>(values, (level) => spellingKey(String(level)));
  return {
    name: stress.name,
    unit: column.unit ?? null,
    source: column.source,
    isNumeric,
    levels: levels.slice(0, MOST_OFFERED_LEVELS).map(String),
    lowest: numbers[0] ?? null,
    highest: numbers.at(-1) ?? null,
  };
}

/** The columns of a dataset's logs, then those of its records, its test runs and its motors, as a fit would read them. */
export async function offeredStresses(
  { files, ...offering }: Offering,
  store: ReadableFiles,
): Promise<OfferedStress[]> {
  const { conditions, attributes } = offering;
  const records = [...offering.records, ...loggedMotorsOf(files)];
  const sources = { tables: await openTables(files, store), conditions, attributes };
  const uses = files.flatMap(({ kind, columns }) => (kind === 'life' ? columns : []));
  const temperatures = uses.filter(({ role }) => role === 'temperature').map(({ header }) => header);
  const names = new Set([
    ...temperatures,
    ...records.flatMap((record) => Object.keys(record.attributes ?? {})),
    // A table's test temperature stands for that of the runs too.
    ...RUN_CONDITIONS.filter((name) => name !== 'temperature' || temperatures.length === 0),
    ...records.flatMap(({ motor }) => Object.keys(attributes.get(motor ?? '') ?? {})),
  ]);
  const offered = await loggedColumns(files, store);
  for (const name of [...names].slice(0, MOST_STEADY_COLUMNS)) {
    const asNumbers = await steadyStress({ name, takes: 'number' }, records, sources);
    const found = asNumbers ?? (await steadyStress({ name, takes: 'names' }, records, sources));
    if (found) offered.push(found);
  }
  const isLogged = ({ source }: OfferedStress) => source === 'log';
  // Two channels may differ only in their units, but a steady column that a log has too is taken from the log.
  const channels = firstOfEach(offered.filter(isLogged), ({ name }) => name);
  const channelKeys = new Set(channels.map(keyOf));
  const steady = offered.filter((column) => !isLogged(column) && !channelKeys.has(keyOf(column)));
  return [...channels, ...firstOfEach(steady, keyOf)];
}
