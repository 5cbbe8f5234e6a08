import type { LifeRecord } from '@motorlife/domain';
import { InputError, message, refusal, type Message } from '@motorlife/messages';
import { assigned, cellOf, holdsDates, mostly, type Column, type Table } from '../../../columns/column.ts';
import { rivalQuestion, type Contest } from '../../../columns/contest.ts';
import { isMissing } from '../../../columns/number-reader.ts';
import { filtersOf, groupColumn } from '../../../columns/selection.ts';
import { speaksOfOutcome } from '../../../columns/status-column.ts';
import { isNamed, mentions, namesLabel } from '../../../headings/heading.ts';
import type { Row } from '../../../rows/layout.ts';
import { isValue } from '../../../values/is-value.ts';
import { flagValue, saysNothing, speaksOfSurvival } from '../../../values/statuses.ts';
import { excerpt } from '../../../values/text.ts';
import { agesDiffer } from '../roles/age-column.ts';
import { countsDiffer } from '../roles/count-column.ts';
import { entersLate } from '../roles/entry-column.ts';
import type { LifeColumns } from '../roles/life-columns.ts';
import { isOtherAmount } from '../roles/other-columns.ts';
import { temperaturesDiffer } from '../roles/temperature-column.ts';
import { byConvention, statusMeaning, type Meaning } from '../status/status-reader.ts';

/** A column's meaning. If its codes are ambiguous, no cell has one. */
function meaningOrNone(find: () => Meaning): Meaning {
  try {
    return find();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return () => undefined;
  }
}

/** Whether a row would have failed by one column and survived by the other. */
function statusesDiffer(table: Table, winner: Column, rival: Column): (row: Row) => boolean {
  const ofWinner = meaningOrNone(() => statusMeaning(table, winner, []));
  const ofRival = meaningOrNone(() => byConvention(table, rival, []));
  const knowsFailures = (column: Column, meaning: Meaning) =>
    column.cells.some((cell) => (meaning(cell) ?? 'suspended') !== 'suspended');
  const winnerKnows = knowsFailures(winner, ofWinner);
  const rivalKnows = knowsFailures(rival, ofRival);
  return (row) => {
    const cell = cellOf(row, rival);
    const status = ofWinner(cellOf(row, winner));
    const other = ofRival(cell);
    if (status === undefined) return false;
    // Beside a status of only "stopped" and "running", an unknown word may be the failure.
    if (other === undefined) return !winnerKnows && !isMissing(cell) && flagValue(cell) !== false;
    return other === 'suspended' ? rivalKnows && status !== other : status === 'suspended';
  };
}

const hasSurvivors = (values: ReadonlySet<string>): boolean =>
  (values.has('F') && values.has('S')) || [...values].some(speaksOfSurvival);

/** Two operators, two speeds or two dates are no status. Two codes may be. */
function isKnownOtherwise(column: Column): boolean {
  if (/status|flag|code|type/.test(column.key)) return false;
  const isAmount = mostly(column, isValue) && (column.unit !== undefined || isOtherAmount(column));
  return isAmount || isNamed(column, 'grouping') || (column.named && namesLabel(column)) || holdsDates(column);
}

const MOST_VALUES = 20;

/**
 * In a table with no status every row has failed, unless the status is there under a name that is not known.
 * This gathers the values of the columns that could be it, and asks about one that reads like a status.
 */
function watchForStatus({ file }: Table, rivals: readonly Column[], mode: Column | undefined) {
  const watched = [...rivals, ...(mode ? [mode] : [])].map((column) => ({ column, values: new Set<string>() }));
  let rows = 0;

  function couldBeStatus({ column, values }: (typeof watched)[number]): boolean {
    if (hasSurvivors(values)) return true;
    const cells = [...values];
    if (column === mode) return values.size > 1 && cells.some(saysNothing);
    const isOfOutcome = speaksOfOutcome(column) || mentions(column, 'damage');
    if (isOfOutcome && cells.some((value) => flagValue(value) !== undefined || isMissing(value))) {
      return cells.some((value) => !isMissing(value));
    }
    const areCodes =
      values.has('0') && values.has('1') && rows > values.size && cells.every((value) => /^[0-3]$/.test(value));
    return areCodes || (values.size === 2 && rows > 2 && (isOfOutcome || !isKnownOtherwise(column)));
  }

  return {
    see(row: Row): void {
      rows++;
      for (const { column, values } of watched) {
        const cell = cellOf(row, column);
        if (values.size < MOST_VALUES || (values.size < 2 * MOST_VALUES && speaksOfSurvival(cell))) values.add(cell);
      }
    },
    check(): void {
      const suspect = watched.find(couldBeStatus);
      if (suspect === undefined) return;
      const values = [...suspect.values].map((value) => `"${excerpt(value)}"`);
      throw refusal('possible_status', { file, column: suspect.column.header, values });
    },
  };
}

/** The test of whether a row would give another record, had the rival won. */
function rowTest(table: Table, { role, winner }: Contest, rival: Column): (row: Row) => boolean {
  if (role === 'entry' && winner === undefined) return (row) => entersLate(cellOf(row, rival));
  if (role === 'count') return (row) => countsDiffer(row, winner, rival);
  if (winner === undefined) return () => false;
  if (role === 'status') return statusesDiffer(table, winner, rival);
  if (role === 'temperature') return temperaturesDiffer(table, winner, rival);
  if (role === 'mode') return (row) => cellOf(row, rival) !== '' && cellOf(row, rival) !== cellOf(row, winner);
  return agesDiffer(table, winner, rival);
}

/** Finds several units at the longest age, and more than at any other. They likely survived a stopped test. */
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
