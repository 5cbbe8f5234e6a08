import type { LifeRecord } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import type { Column, Columns } from '../columns/column.ts';
import { isNamed, mentions, namesTime } from '../columns/heading.ts';
import type { Row } from '../layout/rows.ts';
import { roughQuantity } from '../values/numbers.ts';
import { saysNothing, speaksOfFailure, speaksOfSurvival } from '../values/remarks.ts';
import { meansEnded } from '../values/statuses.ts';
import { excerpt, fold } from '../values/text.ts';
import { cellOf } from './cell-readers.ts';
import type { LifeColumns } from './life-columns.ts';
import { valuesOf } from './status-reader.ts';

/**
 * "Stopped" and "completed" are read as suspensions, but a unit that failed was stopped too. This asks about one that
 * has a failure mode, or a failure time that is not read. A remark that speaks of a failure may be of the bench's,
 * so it counts only where no unit failed.
 */
export function watchEndedUnits({ file, all, settings }: Columns, found: LifeColumns) {
  const { status, mode, time, failures } = found;
  const told = [...valuesOf(settings.failed_value), ...valuesOf(settings.suspended_value)].map(fold);
  const failureMode = mode && (mentions(mode, 'failure') || mentions(mode, 'life')) ? mode : undefined;
  const failureTime = all.find(
    (column) => column !== time && column !== failures && isNamed(column, 'failures') && namesTime(column),
  );
  const isOpen = new Map<string, boolean>();
  let byRemark: Error | undefined;

  function question(row: Row, word: string, other: Column): Error {
    const remark = excerpt(cellOf(row, other));
    return refusal('possible_failure', { file, line: row.line, value: word, column: other.header, remark });
  }

  return {
    seeSuspension(row: Row): void {
      if (status === undefined) return;
      const word = cellOf(row, status);
      if (!isOpen.has(word)) isOpen.set(word, meansEnded(word) && !told.includes(fold(word)));
      if (!isOpen.get(word)) return;
      const named = failureMode ? cellOf(row, failureMode) : '';
      if (failureMode && !saysNothing(named) && !speaksOfSurvival(named)) throw question(row, word, failureMode);
      if (failureTime && roughQuantity(cellOf(row, failureTime))?.value) throw question(row, word, failureTime);
      const other = byRemark ? undefined : all.find((column) => speaksOfFailure(cellOf(row, column)));
      if (other) byRemark = question(row, word, other);
    },
    finish(records: readonly LifeRecord[]): void {
      if (byRemark && records.every((record) => record.status === 'suspended')) throw byRemark;
    },
  };
}
