import type { LifeRecord } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { cellOf, type Column, type Table } from '../../../columns/column.ts';
import { isNamed, mentions, namesTime } from '../../../headings/heading.ts';
import type { Row } from '../../../rows/layout.ts';
import { roughQuantity } from '../../../values/numbers.ts';
import { meansEnded, saysNothing, speaksOfFailure, speaksOfSurvival } from '../../../values/statuses.ts';
import { excerpt, fold } from '../../../values/text.ts';
import type { LifeColumns } from '../roles/life-columns.ts';
import { valuesOf } from '../status/status-reader.ts';

/**
 * "Stopped" and "completed" are read as suspensions, but a unit that failed was stopped too. This asks about one that
 * has a failure mode, or a failure time that is not read. A remark that speaks of a failure may be of the bench's,
 * so it counts only where no unit failed.
 */
export function watchEndedUnits({ file, columns, settings }: Table, found: LifeColumns) {
  const { status, mode, time, failures } = found;
  const inSettings = [...valuesOf(settings.failed_value), ...valuesOf(settings.suspended_value)].map(fold);
  const failureMode = mode && mentions(mode, 'failure', 'life') ? mode : undefined;
  const failureTime = columns.find(
    (column) => column !== time && column !== failures && isNamed(column, 'failures') && namesTime(column),
  );
  const isDoubtful = new Map<string, boolean>();
  let questionFromRemark: Error | undefined;

  function question(row: Row, word: string, other: Column): Error {
    const remark = excerpt(cellOf(row, other));
    return refusal('possible_failure', { file, line: row.line, value: word, column: other.header, remark });
  }

  return {
    seeSuspension(row: Row): void {
      if (status === undefined) return;
      const word = cellOf(row, status);
      if (!isDoubtful.has(word)) isDoubtful.set(word, meansEnded(word) && !inSettings.includes(fold(word)));
      if (!isDoubtful.get(word)) return;
      const modeCell = failureMode ? cellOf(row, failureMode) : '';
      if (failureMode && !saysNothing(modeCell) && !speaksOfSurvival(modeCell)) throw question(row, word, failureMode);
      if (failureTime && roughQuantity(cellOf(row, failureTime))?.value) throw question(row, word, failureTime);
      const other = questionFromRemark ? undefined : columns.find((column) => speaksOfFailure(cellOf(row, column)));
      if (other) questionFromRemark = question(row, word, other);
    },
    finish(records: readonly LifeRecord[]): void {
      if (questionFromRemark && records.every((record) => record.status === 'suspended')) throw questionFromRemark;
    },
  };
}
