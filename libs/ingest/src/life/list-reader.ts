import { refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { isNamed } from '../columns/heading.ts';
import { holdsFailures } from '../columns/status-column.ts';
import type { Row } from '../layout/rows.ts';
import type { Table } from '../table.ts';
import { meansEnded } from '../values/statuses.ts';
import { ageReader, cellOf, countReader, placeOf } from './cell-readers.ts';
import type { Emit } from './cell-readers.ts';
import type { LifeColumns } from './life-columns.ts';
import { hasAgeIn } from './outcome-columns.ts';
import { statusReader } from './status-reader.ts';

/** Reads a table that has the ages of its failures in one column, and those of its other units in another. */
export async function listReader(table: Table, found: LifeColumns, warnings: Message[], emit: Emit) {
  const { suspensions, status, motor, isRowOneUnit } = found;
  const failures = found.failures!;
  const readFailure = await ageReader(table, found, failures, warnings);
  const readSuspension = await ageReader(table, found, suspensions, warnings);
  const countFailed = await countReader(table, found.failureCounts ?? found.count, null, warnings);
  const countSuspended = await countReader(table, found.suspensionCounts ?? found.count, null, warnings);
  const readStatus = status && statusReader(table, status, warnings);
  const areSurvivorsOnly = suspensions !== undefined && isNamed(suspensions, 'suspensions');
  // Some tables repeat a survivor's hours as its failure time. One that tells its failures by that cell alone does not.
  const tellsByCell =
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
    const [failure, suspension] = [readFailure(row), readSuspension(row)];
    const age = failure ?? suspension;
    if (age === null) {
      const namesUnit = [motor, status].some((column) => column && cellOf(row, column));
      if (namesUnit) throw refusal('not_a_number', placeOf(table, row, failures));
      return;
    }
    const said = status && readStatus?.(cellOf(row, status), row.line);
    if (said === 'interval') throw refusal('interval_without_start', { file: table.file, line: row.line });
    if (said === 'failed') return emit(row, age, said, null, countFailed(row));
    if (said === 'suspended' && suspensions !== undefined && failure) {
      // The test of a unit that failed is "completed" too.
      const isOver = meansEnded(cellOf(row, status!));
      if (isOver && (failure !== suspension || tellsByCell))
        return emit(row, failure, 'failed', null, countFailed(row));
      if (failure !== suspension) throw refusal('failure_time_of_survivor', placeOf(table, row, failures));
    }
    if (said === 'suspended') return emit(row, suspension ?? age, said, null, countSuspended(row));
    if (failure !== null) emit(row, failure, 'failed', null, countFailed(row));
    if (suspension === null || (failure !== null && isOneFailure(row, failure, suspension))) return;
    emit(row, suspension, 'suspended', null, countSuspended(row));
  };
}
