import { assigned, mostly, unassigned } from '../../columns/column.ts';
import type { Column, Table } from '../../columns/column.ts';
import { isMadeOf, isNamed } from '../../headings/heading.ts';
import { isValue } from '../../values/is-value.ts';

const STATUS_ENDING = /(status|state|zustand|상태|状態)$/;

/** `Status`, `Motor state` and 운전상태, but not `Cooling status`. */
function namesMotorsStatus(column: Column): boolean {
  if (isNamed(column, 'status')) return true;
  const words = column.words.map((word) => word.replace(STATUS_ENDING, '')).filter(Boolean);
  return STATUS_ENDING.test(column.bare) && isMadeOf({ words }, 'motor', 'operatingTime', 'testTime', 'filler');
}

/** A log is judged by its sensors, but its bench may know of a failure that they do not show, in any of these columns. */
export function statusColumnsOfLog(table: Table): Column[] {
  return (
    assigned(table, 'status') ??
    unassigned(table).filter((column) => namesMotorsStatus(column) && !mostly(column, isValue))
  );
}
