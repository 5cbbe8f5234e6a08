import { isMadeOf, isNamed, mentions, namesTime } from '../headings/heading.ts';
import { isValue } from '../values/is-value.ts';
import { flagValue, statusWord } from '../values/statuses.ts';
import { assigned, filled, mostly, unassigned, type Column, type Table } from './column.ts';
import { Weight } from './contest.ts';

/** What a yes means under a header that says so: `failed`, `failure_seen`, `is_censored`, `no failure`, 고장 발생 여부. */
export function flagOf(column: Column): 'failed' | 'suspended' | undefined {
  if (isNamed(column, 'failedFlag')) return 'failed';
  if (isNamed(column, 'censoredFlag')) return 'suspended';
  // The "no" of `no_failure` is a denial. That of "No. failed" means "number".
  if (/^no[ _-]?failure$/i.test(column.name) && mostly(column, isFlag)) return 'suspended';
  if (isNamed(column, 'status', 'failureCount', 'suspensionCount')) return undefined;
  // Under `bearing_failed`, a no does not say that the motor survived.
  if (!isMadeOf(column, 'failure', 'survival', 'denial', 'motor', 'filler')) return undefined;
  const saysFailure = mentions(column, 'failure');
  if (saysFailure === mentions(column, 'survival') || !mostly(column, isFlag)) return undefined;
  const isDenied = mentions({ words: column.words.map((word) => word.replace(/유무|有無/, '')) }, 'denial');
  return saysFailure === isDenied ? 'suspended' : 'failed';
}

const isFlag = (cell: string): boolean => flagValue(cell) !== undefined || /^[x×✕]$/i.test(cell);

/** These are kinds of censoring only under a header that says so. */
const namesSide = (cell: string): boolean => /^(left|right)$/i.test(cell);

export const speaksOfOutcome = (column: Column): boolean => mentions(column, 'failure', 'survival', 'censoring');

export const holdsFailures = (column: Column): boolean => column.cells.some((cell) => statusWord(cell) === 'failed');

/** A status of only "running" and "stopped" does not say which of the stopped ones failed. */
const ONLY_SURVIVORS = Weight.Last + 1;

export function weighStatus(column: Column): number {
  const isEmpty = filled(column).length === 0;
  const holdsWords = mostly(column, statusWord);
  // Under `observed` or `failure` there may be ages.
  const holdsAmounts = mostly(column, isValue) && new Set(column.cells).size > 4;
  if (flagOf(column) && !holdsAmounts) return isEmpty ? Weight.Last : Weight.Strong;
  if (isNamed(column, 'censorCode')) return holdsWords && holdsFailures(column) ? Weight.Strong : Weight.Plain;
  if (isNamed(column, 'status')) {
    // Words say more than a flag does, such as that a failure lies in an interval.
    if (holdsFailures(column)) return Weight.Strong + 0.5;
    if (column.cells.some((cell) => statusWord(cell) === 'interval')) return Weight.Strong;
    if (holdsWords) return ONLY_SURVIVORS;
    if (isNamed(column, 'statusOfOneAndZero') && mostly(column, isFlag)) return Weight.Plain;
    if (column.key !== 'condition') return Weight.Last + 0.5;
  }
  if (isNamed(column, 'mode', 'grouping') || (column.unit && mostly(column, isValue))) return Weight.None;
  if (mostly(column, namesSide) && !mentions(column, 'censoring') && !isNamed(column, 'kindOfData')) return Weight.None;
  // Single letters under another name could be designs or suppliers.
  if (mostly(column, (cell) => cell.length > 1 && statusWord(cell))) {
    return holdsFailures(column) ? Weight.Weak + 1 : Weight.Last;
  }
  if (!column.named && (holdsWords || mostly(column, (cell) => /^(true|false)$/i.test(cell)))) return Weight.Last;
  return speaksOfOutcome(column) && !isEmpty && !namesTime(column) ? Weight.Doubt + 0.5 : Weight.Doubt;
}

const STATUS_ENDING = /(status|state|zustand|상태|状態)$/;

/** `Status`, `Motor state` and 운전상태, but not `Cooling status`. */
function namesMotorsStatus(column: Column): boolean {
  if (isNamed(column, 'status')) return true;
  const words = column.words.map((word) => word.replace(STATUS_ENDING, '')).filter(Boolean);
  return STATUS_ENDING.test(column.bare) && isMadeOf({ words }, 'motor', 'operatingTime', 'testTime', 'filler');
}

/** The columns in which a log's bench may report a failure that the sensors do not show. */
export function statusColumnsOfLog(table: Table): Column[] {
  return (
    assigned(table, 'status') ??
    unassigned(table).filter((column) => namesMotorsStatus(column) && !mostly(column, isValue))
  );
}
