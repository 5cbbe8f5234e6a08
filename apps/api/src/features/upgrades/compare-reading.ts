import { damagedFile, differences, newCautions, unitsOf, type NewRecord } from '@motorlife/evidence';
import { InputError, type Message } from '@motorlife/messages';
import type { Tools } from '../../platform/threads/task.ts';
import type { ImportRow } from '../../schema/imports.ts';
import { storedFileOf } from '../datasets/held-imports.ts';
import { readFile, type ReadFile } from '../imports/read-file.ts';
import { completed } from '../imports/reading-settings.ts';
import { eventsIn, recordsIn, type Pages } from '../imports/table-rows.ts';

interface OldImport {
  readonly old: ImportRow;
  /** Its rows as they were stored. */
  readonly pages: Pages;
  readonly timeUnit: string;
}

type ReadingNow =
  | { readonly outcome: 'same' | 'lost' }
  /** `lines` are those of a table's rows that differ. */
  | { readonly outcome: 'changed'; readonly read: ReadFile; readonly lines: readonly number[] }
  | { readonly outcome: 'needs_person'; readonly reasons: readonly Message[] };

const SAME = { outcome: 'same' } as const;
const NEEDS_PERSON = { outcome: 'needs_person', reasons: [] } as const;

function differingLines<Row extends { line?: number | null }>(stored: readonly Row[], now: readonly Row[]): number[] {
  const longer = now.length < stored.length ? stored : now;
  return longer.flatMap(({ line }, index) => (differences(stored[index], now[index]).next().done ? [] : (line ?? 0)));
}

function compareLog({ log }: ImportRow, read: ReadFile): ReadingNow {
  const { motors, motorsFrom } = read.log!;
  if (motorsFrom !== 'column' && log!.motorsFrom !== 'column') return SAME;
  // Marks and test runs belong to the motors as they were named.
  const known = new Set(log!.motors);
  if (motorsFrom !== log!.motorsFrom || !motors.every((motor) => known.has(motor))) return NEEDS_PERSON;
  return motors.length === known.size ? SAME : { outcome: 'changed', read, lines: [] };
}

function compare({ old, pages }: OldImport, read: ReadFile): ReadingNow {
  if (read.kind !== old.kind) return NEEDS_PERSON;
  if (read.kind === 'log') return compareLog(old, read);
  if (read.kind === 'events')
    return differingLines(eventsIn(pages), eventsIn(read.pages!)).length === 0 ? SAME : NEEDS_PERSON;
  // No result depends on a row's other cells.
  const livesIn = (rows: Pages) => recordsIn(rows).map((row): NewRecord => ({ ...row, attributes: null }));
  const lines = differingLines(livesIn(pages), livesIn(read.pages!));
  const isSame = lines.length === 0 && newCautions(old.warnings, read.warnings).length === 0;
  return isSame ? SAME : { outcome: 'changed', read, lines };
}

/** A task: reads a file as it was imported, and compares that with what another release stored of it. */
export async function compareReading(asked: OldImport, tools: Tools): Promise<ReadingNow> {
  const { old, timeUnit } = asked;
  const file = storedFileOf(old);
  const how = { reading: completed(old.reading), isEvents: old.kind === 'events', isLog: old.kind === 'log' };
  const toRead = { file, label: old.log?.motors[0] ?? old.name, ...how, ...unitsOf(old, timeUnit), isCompared: true };
  const isLost = async () => (await damagedFile([file], tools)) !== null;
  try {
    const found = compare(asked, await readFile(toRead, tools));
    return found.outcome !== 'same' && (await isLost()) ? { outcome: 'lost' } : found;
  } catch (error) {
    if (await isLost()) return { outcome: 'lost' };
    if (!(error instanceof InputError)) throw error;
    return { outcome: 'needs_person', reasons: [error.detail] };
  }
}
