import { message, refusal, type Message } from '@motorlife/messages';
import type { Table } from '../../../columns/column.ts';
import type { LifeColumns } from '../roles/life-columns.ts';
import { ageReader, type Emit } from './cell-readers.ts';

/** Gives what the rows say its age at entry, and passes it on. A unit that was never watched is left out. */
export async function withEntries(table: Table, found: LifeColumns, warnings: Message[], emit: Emit) {
  const { file } = table;
  const readEntry = await ageReader(table, found, found.entry, warnings);
  const unwatched = { line: 0, rows: 0 };

  const add: Emit = (row, time, status, start, count, countedIn) => {
    const entry = readEntry(row);
    if (entry === null || entry === 0) return emit(row, time, status, start, count, countedIn);
    const place = { file, line: row.line, column: found.entry!.header, entry };
    if (entry === time && status === 'suspended') {
      unwatched.line ||= row.line;
      unwatched.rows++;
      return;
    }
    if (entry >= time) throw refusal('entry_after_age', { ...place, time });
    if (start !== null && start > 0 && start < entry) throw refusal('entry_after_start', { ...place, start });
    // A unit that failed before its first inspection still worked at its entry.
    emit(row, time, status, start === 0 ? entry : start, count, countedIn, entry);
  };
  const finish = (): Message[] => (unwatched.rows > 0 ? [message('never_watched', { file, ...unwatched })] : []);
  return { add: found.entry ? add : emit, finish };
}
