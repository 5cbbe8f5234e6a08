import { refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { cellOf, placeOf } from '../../../columns/column.ts';
import type { Table } from '../../../columns/column.ts';
import { holdsFailures } from '../../../columns/status-column.ts';
import { isNamed } from '../../../headings/heading.ts';
import type { Row } from '../../../rows/layout.ts';
import { meansEnded } from '../../../values/statuses.ts';
import type { LifeColumns } from '../roles/life-columns.ts';
import { hasAgeIn } from '../roles/outcome-columns.ts';
import { statusReader } from '../status/status-reader.ts';
import { ageReader, countReader } from './cell-readers.ts';
import type { Emit } from './cell-readers.ts';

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
  // Some tables repeat a survivor's hours as its failure time. A table whose status names no failure cannot do so.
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
