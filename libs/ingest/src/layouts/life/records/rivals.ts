import type { LifeRecord } from '@motorlife/domain';
import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { assigned, cellOf } from '../../../columns/column.ts';
import type { Column, Table } from '../../../columns/column.ts';
import { rivalQuestion } from '../../../columns/contest.ts';
import type { Contest } from '../../../columns/contest.ts';
import { filtersOf, groupColumn } from '../../../columns/selection.ts';
import type { Row } from '../../../rows/layout.ts';
import { agesDiffer, entersLate } from '../roles/age-column.ts';
import { countsDiffer } from '../roles/count-column.ts';
import type { LifeColumns } from '../roles/life-columns.ts';
import { temperaturesDiffer } from '../roles/temperature-column.ts';
import { statusesDiffer, watchForStatus } from '../status/status-rivals.ts';

/** The test of whether a row would give another record, had the rival won. */
function rowTest(table: Table, { role, winner }: Contest, rival: Column): (row: Row) => boolean {
  if (role === 'entry') return (row) => entersLate(cellOf(row, rival));
  if (role === 'count') return (row) => countsDiffer(row, winner, rival);
  if (winner === undefined) return () => false;
  if (role === 'status') return statusesDiffer(table, winner, rival);
  if (role === 'temperature') return temperaturesDiffer(table, winner, rival);
  if (role === 'mode') return (row) => cellOf(row, rival) !== '' && cellOf(row, rival) !== cellOf(row, winner);
  return agesDiffer(table, winner, rival);
}

/** Finds several units at the longest age, and more than at any other. They more likely survived a stopped test than failed. */
function endOfTest(records: readonly LifeRecord[]): { age: number; units: number } | undefined {
  const age = records.reduce((longest, { time }) => Math.max(longest, time), 0);
  const units = records.reduce((total, { time, count }) => total + (time === age ? count : 0), 0);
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
export function watchRivals(table: Table, found: LifeColumns) {
  // A column that the user selects or groups by is a label. An entry age matters even so.
  const labels = new Set([groupColumn(table), ...filtersOf(table).map(({ column }) => column)]);
  const rivalsIn = ({ role, rivals }: Contest) => rivals.filter((rival) => role === 'entry' || !labels.has(rival));
  const tests = found.contests.flatMap((contest) =>
    rivalsIn(contest).map((rival) => ({ contest, rival, differs: rowTest(table, contest, rival) })),
  );
  const saysOutcome = found.status ?? found.suspensions ?? found.start ?? assigned(table, 'status');
  const statusRivals = found.contests.filter(({ role }) => role === 'status').flatMap(rivalsIn);
  const hiddenStatus = saysOutcome ? undefined : watchForStatus(table, statusRivals, found.mode);
  let question: Error | undefined;
  return {
    see(row: Row): void {
      hiddenStatus?.see(row);
      const failed = question ? undefined : tests.find(({ differs }) => differs(row));
      if (failed === undefined) return;
      question = rivalQuestion(table, failed.contest, failed.rival);
      // A column that could be the count or the status is asked about as the status first, and that needs every row.
      if (!hiddenStatus || failed.contest.role !== 'count') throw question;
    },
    /** Warns if it is only for want of a status that every record is a failure. */
    finish(records: readonly LifeRecord[]): Message[] {
      const isAssumed = hiddenStatus !== undefined && records.every(({ status }) => status === 'failed');
      if (isAssumed) hiddenStatus.check();
      if (question) throw question;
      const end = isAssumed ? endOfTest(records) : undefined;
      if (end) throw refusal('possible_survivors', { file: table.file, ...end });
      return isAssumed ? [message('all_failed_assumed', { file: table.file })] : [];
    },
  };
}
