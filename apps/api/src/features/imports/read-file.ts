import { groupBy, parseSettings, type ReadingSettings } from '@motorlife/domain';
import { checkSerial, lifeRecordsOf, timeConverter, type NewEvent, type StoredFile } from '@motorlife/evidence';
import { kindOf, noRowsMatch, openTable, readEvents, type BareAge } from '@motorlife/ingest';
import { message } from '@motorlife/messages';
import { inspectLog, repeatsIn, serialKey, serialsOf, type LogOutline } from '@motorlife/runner';
import type { Tools } from '../../platform/threads/task.ts';
import type { ImportRow } from '../../schema/imports.ts';
import { packRecords, type PackedRecords } from '../records/bulk.ts';
import { eventPages, recordPages, type Pages } from './table-rows.ts';

export interface FileToRead {
  readonly file: StoredFile;
  /** Its name as a motor, if it needs one. */
  readonly label: string;
  readonly reading: ReadingSettings;
  readonly isEvents: boolean;
  /** Whether other files have shown it to be a log. */
  readonly isLog: boolean;
  /** The dataset's, or that of an earlier file of this import, if either is settled. */
  readonly timeUnit: string | null;
  /** The dataset's before this import. A table that names no unit is in that. */
  readonly datasetUnit: string | null;
  /** Whether there are other files to compare its rows with. */
  readonly isCompared?: boolean;
}

/** A file that has been read, and is ready to be stored. */
export interface ReadFile extends Pick<ImportRow, 'kind' | 'columns' | 'warnings' | 'log'> {
  readonly file: StoredFile;
  readonly reading: ReadingSettings;
  readonly timeUnit: string | null;
  readonly unusedColumns?: readonly string[];
  readonly records?: PackedRecords;
  readonly events?: readonly NewEvent[];
  readonly bareAges?: readonly BareAge[];
  readonly outline?: LogOutline;
  readonly pages?: Pages;
  /** The motors that it would add to a fit. */
  readonly serials: readonly string[];
  /** Those that have several rows in a table, or several spellings in a log. */
  readonly repeated: readonly string[];
}

/** A task: reads a file of events, a log or a life table. */
export async function readFile(asked: FileToRead, { store, options }: Tools): Promise<ReadFile> {
  const { file, label, reading } = asked;
  const source = store.source(file);
  if (asked.isEvents) {
    const { events: rows, bareAges, warnings } = await readEvents(source, reading);
    const events = rows.map(({ motor, ...row }) => ({ ...row, motorSerial: motor }));
    const content = { events, bareAges, pages: eventPages(events), serials: [], repeated: [] };
    return { file, reading, kind: 'events', columns: [], warnings, log: null, timeUnit: asked.timeUnit, ...content };
  }
  const settings = parseSettings({ ...reading });
  const table = await openTable(source, settings);
  if (asked.isLog || kindOf(table) === 'log') {
    const timeUnit = asked.timeUnit ?? 'h';
    timeConverter(file.name, 'h', timeUnit);
    const log = { source, path: file.name, label };
    const { facts, outline, columns, warnings } = await inspectLog(log, table, settings, options);
    for (const motor of facts.motors) checkSerial(file.name, motor);
    if (facts.motors.length === 0) throw noRowsMatch(table);
    const spellings = [...groupBy(facts.motors, serialKey).values()];
    const repeated = spellings.flatMap((motors) => motors.slice(1, 2));
    const content = { log: facts, outline, serials: facts.motors, repeated };
    return { file, reading, kind: 'log', columns, warnings, timeUnit, ...content };
  }

  let done = 0;
  const onBytes = ({ length }: Uint8Array) => {
    done += length;
    options.onProgress?.({ stage: 'reading', done, total: file.size });
  };
  const { records, timeUnit, set, assumed } = await lifeRecordsOf(table, asked, onBytes);
  const { inputs } = set;
  const warnings = [...set.warnings];
  if (assumed) warnings.push(message('import_unit_assumed', { file: file.name, unit: assumed }));
  return {
    file,
    reading,
    kind: 'life',
    columns: inputs[0]!.columns,
    unusedColumns: inputs[0]!.unused_columns ?? [],
    warnings,
    log: null,
    timeUnit,
    records: packRecords(records),
    ...(asked.isCompared && { pages: recordPages(records) }),
    serials: serialsOf(set),
    repeated: repeatsIn(set).map(([first]) => first!.motor!),
  };
}
