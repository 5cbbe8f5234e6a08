import type { Status } from '@motorlife/domain';
import { message, refusal, type Message } from '@motorlife/messages';
import { roughAge } from '../../../columns/ages.ts';
import { areAllDifferent, assigned, cellOf, placeOf, type Column, type Table } from '../../../columns/column.ts';
import { holdsFailures } from '../../../columns/status-column.ts';
import { isNamed } from '../../../headings/heading.ts';
import type { Row } from '../../../rows/layout.ts';
import { hasSurvivorMark, SURVIVOR_MARK } from '../../../values/is-value.ts';
import { isLeftCensored, meansEnded, statusWord } from '../../../values/statuses.ts';
import type { LifeColumns } from '../roles/life-columns.ts';
import { hasAgeIn } from '../roles/outcome-columns.ts';
import { statusMeaning, statusReader } from '../status/status-reader.ts';
import { ageReader, countReader, type Emit } from './cell-readers.ts';

/** Reads a table that has the ages of its failures in one column, and those of its other units in another. */
async function listReader(table: Table, found: LifeColumns, warnings: Message[], emit: Emit) {
  const { suspensions, status, motor, isRowOneUnit } = found;
  const failures = found.failures!;
  const readFailure = await ageReader(table, found, failures, warnings);
  const readSuspension = await ageReader(table, found, suspensions, warnings);
  const countFailed = await countReader(table, found.failureCounts ?? found.count, null, warnings);
  const countSuspended = await countReader(table, found.suspensionCounts ?? found.count, null, warnings);
  const readStatus = status && statusReader(table, status, warnings);
  const areSurvivorsOnly = suspensions !== undefined && isNamed(suspensions, 'suspensions');
  // Some tables repeat a survivor's hours as its failure time. But where no status says failed and some failure times
  // are empty, only that cell tells the failures apart.
  const failureTimeMeansFailed =
    status !== undefined && !holdsFailures(status) && failures.cells.some((_, row) => !hasAgeIn(failures, row));

  /** Whether a row with both ages is a unit that failed before its test was stopped, and not two units. */
  function isOneFailure(row: Row, failure: number, suspension: number): boolean {
    if (isRowOneUnit && (!areSurvivorsOnly || failure === suspension)) return true;
    const couldBeOne = isRowOneUnit || (motor !== undefined && !areSurvivorsOnly);
    if (!couldBeOne) return false;
    const columns = [failures.header, suspensions!.header];
    throw refusal('two_ages_in_row', { file: table.file, line: row.line, columns });
  }

  return (row: Row): void => {
    const failure = readFailure(row);
    const suspension = readSuspension(row);
    const age = failure ?? suspension;
    if (age === null) {
      const namesUnit = [motor, status].some((column) => column && cellOf(row, column));
      if (namesUnit) throw refusal('not_a_number', placeOf(table, row, failures));
      return;
    }
    const stated = readStatus?.(row);
    if (stated === 'interval') throw refusal('interval_without_start', { file: table.file, line: row.line });
    if (stated === 'failed') return emit(row, age, stated, null, countFailed(row));
    if (stated === 'suspended' && suspensions !== undefined && failure) {
      // The test of a unit that failed is "completed" too.
      const hasFailed = meansEnded(cellOf(row, status!)) && (failure !== suspension || failureTimeMeansFailed);
      if (hasFailed) return emit(row, failure, 'failed', null, countFailed(row));
      if (failure !== suspension) throw refusal('failure_time_of_survivor', placeOf(table, row, failures));
    }
    if (stated === 'suspended') return emit(row, suspension ?? age, stated, null, countSuspended(row));
    if (failure !== null) emit(row, failure, 'failed', null, countFailed(row));
    if (suspension === null || (failure !== null && isOneFailure(row, failure, suspension))) return;
    emit(row, suspension, 'suspended', null, countSuspended(row));
  };
}

/**
 * Whether the first rows show that "start" is the last inspection, and not the age at which a unit came under watch:
 * the survivors have none of their own, or each start is an age at which the table has other units inspected.
 */
function startsAreInspections(table: Table, { time, start, status, motor }: LifeColumns): boolean {
  if (!time || !start || !status || !isNamed(start, 'startOrEntry')) return true;
  const meaning = statusMeaning(table, status, []);
  const rows = time.cells.map((cell, row) => ({
    end: roughAge(cell, undefined),
    from: roughAge(start.cells[row]!, undefined),
    status: meaning(status.cells[row]!),
  }));
  const survivors = rows.filter((row) => row.status === 'suspended');
  const hasOneAge = ({ from, end }: (typeof rows)[number]) => from === undefined || end === undefined || from === end;
  if (survivors.length > 0 && survivors.every(hasOneAge)) return true;
  const ends = new Set(rows.map(({ end }) => end));
  const starts = rows.map(({ from }) => from).filter((from) => from !== undefined && from > 0);
  const motorsRepeat = motor !== undefined && !areAllDifferent(motor);
  return starts.length > 0 && starts.every((from) => ends.has(from)) && !motorsRepeat;
}

/** Turns a life table's row into times, statuses and counts, in each of the layouts that tables come in. */
export async function rowReader(table: Table, found: LifeColumns, warnings: Message[], emit: Emit) {
  if (found.time === undefined) return listReader(table, found, warnings, emit);
  const { file } = table;
  const { time: timeColumn, start: startColumn, status: statusColumn, motor } = found;
  const readCount = await countReader(table, found.count, null, warnings);
  const readTime = await ageReader(table, found, timeColumn, warnings);
  const readStart = await ageReader(table, found, startColumn, warnings);
  const readStatus = statusColumn && statusReader(table, statusColumn, warnings);
  const readFailed = found.failures && (await countReader(table, found.failures, 0, warnings));
  const leavers: { column: Column; read: (row: Row) => number }[] = [];
  for (const column of found.leavers) leavers.push({ column, read: await countReader(table, column, 0, warnings) });
  const namesIntervals = statusColumn?.cells.some((cell) => statusWord(cell) === 'interval' && !isLeftCensored(cell));
  let isExplained = !startColumn || assigned(table, 'start') !== undefined || isNamed(startColumn, 'lastInspection');

  /** A row that only says "failed" and has a start is an interval, with a warning, unless the start may be an entry. */
  function explainStart(): void {
    const params = { file, column: startColumn!.header };
    if (!startsAreInspections(table, found)) throw refusal('ambiguous_start', params);
    warnings.push(message('intervals_assumed', params));
    isExplained = true;
  }

  function emitFailure(row: Row, time: number, stated: Status | undefined, start: number | null, count: number): void {
    if (start !== null && start > time) {
      throw refusal('interval_backwards', { file, line: row.line, start, time });
    }
    // Before its first inspection, a unit has no start. Some tables then repeat the end.
    const isLeft = stated === 'interval' && (!statusColumn || isLeftCensored(cellOf(row, statusColumn)));
    if (isLeft && (start === null || (statusColumn && start === time))) return emit(row, time, 'interval', 0, count);
    if (start === null && stated === 'interval') throw refusal('interval_without_start', { file, line: row.line });
    // Where the status has its own word for an interval, the 0 beside an exact failure only fills the cell.
    const isFiller = start === 0 && stated === 'failed' && namesIntervals;
    if (start === null || start === time || isFiller) return emit(row, time, 'failed', null, count);
    if (stated === 'failed' && !isExplained) explainStart();
    emit(row, time, 'interval', start, count);
  }

  function emitCounts(row: Row, time: number, start: number | null, failed: number): void {
    emitFailure(row, time, undefined, start, failed);
    for (const { column, read } of leavers) emit(row, time, 'suspended', null, read(row), column);
    // A named motor that has neither failed nor been removed is still running.
    const isUncounted = failed === 0 && leavers.every(({ read }) => read(row) === 0);
    if (isUncounted && motor !== undefined && isNamed(motor, 'motor')) emit(row, time, 'suspended', null, 1);
  }

  return (row: Row): void => {
    const cell = cellOf(row, timeColumn);
    const isMarked = hasSurvivorMark(cell);
    const time = readTime(row, isMarked ? cell.replace(SURVIVOR_MARK, '') : cell);
    const start = readStart(row);
    const stated = readStatus?.(row);
    if (isMarked && stated !== undefined && stated !== 'suspended') {
      throw refusal('conflicting_status', placeOf(table, row, timeColumn));
    }
    if (time === null) {
      // An interval with no end: the unit was still working at its start.
      const isOpenEnded = start !== null && (stated ?? 'suspended') === 'suspended' && !readFailed;
      if (!isOpenEnded) throw refusal('not_a_number', placeOf(table, row, timeColumn));
      emit(row, start, 'suspended', null, readCount(row));
    } else if (readFailed) emitCounts(row, time, start, readFailed(row));
    else if (isMarked || stated === 'suspended') emit(row, time, 'suspended', null, readCount(row));
    // With no status, a missing start beside a column of starts means "before the first inspection".
    else emitFailure(row, time, stated ?? (startColumn ? 'interval' : undefined), start, readCount(row));
  };
}
