import type { LifeRecord } from '@motorlife/analysis';
import { refusal } from '@motorlife/messages';
import { assigned } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { question } from '../columns/contest.ts';
import type { Contest } from '../columns/contest.ts';
import { filtersOf, groupColumn } from '../columns/selection.ts';
import { roughQuantity } from '../values/numbers.ts';
import { agesDiffer, entersLate } from './age-column.ts';
import { countsDiffer } from './count-column.ts';
import type { LifeColumns } from './life-columns.ts';
import { statusesDiffer, watchForStatus } from './status-rivals.ts';

type RowTest = (cells: readonly string[]) => boolean;

/** Temperatures within this many degrees of each other are one test condition. */
const ONE_CONDITION = 10;

/** Which temperature is the test's matters only once one of them takes several levels. */
function temperaturesDiffer(winner: Column, rival: Column): RowTest {
  const ranges = [winner, rival].map(({ index }) => ({ index, lowest: Infinity, highest: -Infinity }));
  let wereApart = false;
  return (cells) => {
    const [one = NaN, other = NaN] = ranges.map((range) => {
      const degrees = roughQuantity(cells[range.index] ?? '')?.value;
      range.lowest = Math.min(range.lowest, degrees ?? Infinity);
      range.highest = Math.max(range.highest, degrees ?? -Infinity);
      return degrees;
    });
    wereApart ||= Math.abs(one - other) > ONE_CONDITION && winner.unit === rival.unit;
    return wereApart && ranges.some(({ lowest, highest }) => highest - lowest > ONE_CONDITION);
  };
}

/** The test of whether a row would give another record, had the rival won. */
function rowTest(columns: Columns, { role, winner }: Contest, rival: Column): RowTest {
  if (role === 'entry') return (cells) => entersLate(cells[rival.index] ?? '');
  if (role === 'count') return countsDiffer(winner, rival);
  if (winner === undefined) return () => false;
  if (role === 'status') return statusesDiffer(columns, winner, rival);
  if (role === 'temperature') return temperaturesDiffer(winner, rival);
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
export function watchRivals(columns: Columns, found: LifeColumns) {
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
