import type { Status } from '@motorlife/analysis';
import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Column } from '../columns/column.ts';
import { isNamed } from '../columns/heading.ts';
import type { Row } from '../layout/rows.ts';
import type { Table } from '../table.ts';
import { hasSurvivorMark, SURVIVOR_MARK } from '../values/is-value.ts';
import { isLeftCensored } from '../values/statuses.ts';
import { excerpt } from '../values/text.ts';
import { ageUnit } from '../values/units.ts';
import type { Unit } from '../values/units.ts';
import type { LifeColumns } from './life-columns.ts';
import { numberReader } from './number-reader.ts';
import { statusReader } from './status-reader.ts';

/** Takes what one row says of some units. A row of two outcome columns may say it twice. */
export type Emit = (row: Row, time: number, status: Status, start: number | null, count: number) => void;

/** Turns a life table's row into times, statuses and counts, in each of the layouts that tables come in. */
export async function rowReader(table: Table, found: LifeColumns, warnings: Message[], emit: Emit) {
  const { file } = table;
  const { timeUnit, timeUnits } = found;
  const cellOf = (row: Row, column: Column): string => row.cells[column.index] ?? '';
  const where = (row: Row, column: Column) => ({
    file,
    line: row.line,
    column: column.header,
    value: excerpt(cellOf(row, column)),
  });

  async function ages(column: Column | undefined) {
    if (column === undefined) return () => null;
    const read = await numberReader(table, column, timeUnit, warnings);
    const inHeader: Unit | undefined = column.unitText === undefined ? undefined : ageUnit(column.unitText);
    return (row: Row, cell = cellOf(row, column)): number | null => {
      const inRow = timeUnits && cellOf(row, timeUnits);
      const age = read(cell, row.line, inRow && inRow !== timeUnit.symbol ? ageUnit(inRow) : inHeader);
      if (age !== null && age < 0) throw refusal('negative_time', where(row, column));
      return age;
    };
  }
  async function counts(column: Column | undefined, missing: number | null) {
    if (column === undefined) return () => missing ?? 1;
    const read = await numberReader(table, column, null, warnings);
    return (row: Row): number => {
      const count = read(cellOf(row, column), row.line) ?? missing;
      if (count === null || count < 0 || !Number.isInteger(count) || count > 1e12)
        throw refusal('bad_count', where(row, column));
      return count;
    };
  }

  const readCount = await counts(found.count, null);
  if (found.time === undefined) {
    const [failed, suspended] = [await ages(found.failures), await ages(found.suspensions)];
    return (row: Row): void => {
      const [failure, suspension] = [failed(row), suspended(row)];
      if (failure === null && suspension === null && found.motor && cellOf(row, found.motor)) {
        throw refusal('not_a_number', where(row, found.failures!));
      }
      if (failure !== null) emit(row, failure, 'failed', null, readCount(row));
      if (suspension !== null) emit(row, suspension, 'suspended', null, readCount(row));
    };
  }

  const { time: timeColumn, start: startColumn, status: statusColumn } = found;
  const [readTime, readStart] = [await ages(timeColumn), await ages(startColumn)];
  const readStatus = statusColumn && statusReader(table, statusColumn, warnings);
  const outcomes = found.failures && [await counts(found.failures, 0), await counts(found.suspensions, 0)];
  let explained = startColumn === undefined || !statusColumn || isNamed(startColumn, 'lastInspection');

  function emitFailure(row: Row, time: number, said: Status | undefined, start: number | null, count: number): void {
    if (start !== null && start > time) {
      throw refusal('interval_backwards', { file, line: row.line, start, time });
    }
    if (start === time || (start === null && said !== 'interval')) return emit(row, time, 'failed', null, count);
    if (start === null && statusColumn && !isLeftCensored(cellOf(row, statusColumn))) {
      throw refusal('interval_without_start', { file, line: row.line });
    }
    if (said === 'failed' && !explained) {
      warnings.push(message('intervals_assumed', { file, column: startColumn!.header }));
      explained = true;
    }
    emit(row, time, 'interval', start ?? 0, count);
  }

  return (row: Row): void => {
    const cell = cellOf(row, timeColumn);
    const marked = hasSurvivorMark(cell);
    const time = readTime(row, marked ? cell.replace(SURVIVOR_MARK, '') : cell);
    const start = readStart(row);
    const said = statusColumn && readStatus?.(cellOf(row, statusColumn), row.line);
    if (marked && said !== undefined && said !== 'suspended')
      throw refusal('conflicting_status', where(row, timeColumn));
    if (time === null) {
      // An interval with no end: the unit was still working at its start.
      const open = start !== null && (said ?? 'suspended') === 'suspended' && !outcomes;
      if (!open) throw refusal('not_a_number', where(row, timeColumn));
      emit(row, start, 'suspended', null, readCount(row));
    } else if (outcomes) {
      emitFailure(row, time, undefined, start, outcomes[0]!(row));
      emit(row, time, 'suspended', null, outcomes[1]!(row));
    } else if (marked || said === 'suspended') emit(row, time, 'suspended', null, readCount(row));
    // With no status, a missing start beside a column of starts means "before the first inspection".
    else emitFailure(row, time, said ?? (startColumn ? 'interval' : undefined), start, readCount(row));
  };
}
