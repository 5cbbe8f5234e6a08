import { InputError, refusal } from '@motorlife/messages';
import { cellOf, mostly } from '../../../columns/column.ts';
import type { Column, Table } from '../../../columns/column.ts';
import { isMissing } from '../../../columns/number-reader.ts';
import { speaksOfOutcome } from '../../../columns/status-column.ts';
import { holdsDates } from '../../../columns/time-columns.ts';
import { isNamed, mentions, namesLabel } from '../../../headings/heading.ts';
import type { Row } from '../../../rows/layout.ts';
import { isValue } from '../../../values/is-value.ts';
import { saysNothing, speaksOfSurvival } from '../../../values/remarks.ts';
import { flagValue } from '../../../values/statuses.ts';
import { excerpt } from '../../../values/text.ts';
import { isOtherAmount } from '../roles/other-columns.ts';
import { byConvention, statusMeaning } from './status-reader.ts';
import type { Meaning } from './status-reader.ts';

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
export function statusesDiffer(table: Table, winner: Column, rival: Column): (row: Row) => boolean {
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
export function watchForStatus({ file }: Table, rivals: readonly Column[], mode: Column | undefined) {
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
