import type { LifeRecord } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { assigned } from '../columns/column.ts';
import type { Column } from '../columns/column.ts';
import { question } from '../columns/contest.ts';
import type { Contest } from '../columns/contest.ts';
import { filtersOf, groupColumn } from '../columns/selection.ts';
import type { Table } from '../table.ts';
import { agesDiffer, entersLate } from './age-column.ts';
import { countsDiffer } from './count-column.ts';
import type { LifeColumns } from './life-columns.ts';
import { firstKept } from './row-selection.ts';
import { statusesDiffer, watchForStatus } from './status-rivals.ts';
import { temperaturesDiffer } from './temperature-column.ts';

type RowTest = (cells: readonly string[]) => boolean;

/** The test of whether a row would give another record, had the rival won. */
function rowTest(columns: Table, { role, winner }: Contest, rival: Column): RowTest {
  if (role === 'entry') return (cells) => entersLate(cells[rival.index] ?? '');
  if (role === 'count') return countsDiffer(winner, rival);
  if (winner === undefined) return () => false;
  if (role === 'status') return statusesDiffer(columns, winner, rival);
  if (role === 'temperature') {
    const firstRows = firstKept(columns).map(({ cells }) => cells);
    return temperaturesDiffer(columns, winner, rival, firstRows);
  }
  if (role === 'mode') return (cells) => Boolean(cells[rival.index]) && cells[rival.index] !== cells[winner.index];
  return agesDiffer(columns, winner, rival);
}

/** Several units at the longest age, and more than at any other: a test that was stopped, more likely than failures. */
function endOfTest(records: readonly LifeRecord[]): { age: number; units: number } | undefined {
  const age = records.reduce((longest, { time }) => Math.max(longest, time), 0);
  const units = records.reduce((sum, { time, count }) => sum + (time === age ? count : 0), 0);
  if (units < (age % 100 === 0 ? 2 : 3)) return undefined;
  const earlier = new Map<number, number>();
  for (const { time, count } of records) {
    if (time === age) continue;
    const tied = (earlier.get(time) ?? 0) + count;
    if (tied >= units) return undefined;
    earlier.set(time, tied);
  }
  return { age, units };
}

/** Holds each row that is kept against the rivals of every role, and stops at the first that would change a record. */
export function watchRivals(columns: Table, found: LifeColumns) {
  // A column that the user selects or groups by is a label. Selecting the units of one entry age still leaves it one.
  const labels = new Set([groupColumn(columns), ...filtersOf(columns).map(({ column }) => column)]);
  const contests = found.contests.map((one) =>
    one.role === 'entry' ? one : { ...one, rivals: one.rivals.filter((rival) => !labels.has(rival)) },
  );
  const tests = contests.flatMap((one) =>
    one.rivals.map((rival) => ({ one, rival, differs: rowTest(columns, one, rival) })),
  );
  const saysOutcome = found.status ?? found.suspensions ?? found.start ?? assigned(columns, 'status');
  const statusRivals = contests.find(({ role }) => role === 'status')?.rivals ?? [];
  const hiddenStatus = saysOutcome ? undefined : watchForStatus(columns, statusRivals, found.mode);
  let asked: Error | undefined;
  return {
    see(cells: readonly string[]): void {
      hiddenStatus?.see(cells);
      const failed = asked ? undefined : tests.find(({ differs }) => differs(cells));
      if (failed === undefined) return;
      asked = question(columns, failed.one, failed.rival);
      // A column that could be the count or the status is first asked about as the status, which takes every row.
      if (!hiddenStatus || failed.one.role !== 'count') throw asked;
    },
    /** Returns whether it is only for want of a status that every record is a failure. */
    finish(records: readonly LifeRecord[]): boolean {
      const isAssumed = hiddenStatus !== undefined && records.every(({ status }) => status === 'failed');
      if (isAssumed) hiddenStatus.check();
      if (asked) throw asked;
      const end = isAssumed ? endOfTest(records) : undefined;
      if (end) throw refusal('possible_survivors', { file: columns.file, ...end });
      return isAssumed;
    },
  };
}
