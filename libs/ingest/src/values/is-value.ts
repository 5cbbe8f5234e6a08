import { parseDuration } from './durations.ts';
import { roughQuantity } from './numbers.ts';
import { parseStamp } from './timestamps.ts';

/** A time with the mark of a unit that had not failed by then: `1500+` or `>1500`. */
export const SURVIVOR_MARK = /^[>≥]\s*|\s*\+$/;
/** The same test, quick enough for a million rows. */
export const hasSurvivorMark = (cell: string): boolean =>
  cell.endsWith('+') || cell.startsWith('>') || cell.startsWith('≥');

/** Whether a cell is a number, a duration or a timestamp, as against a name. */
export function isValue(cell: string): boolean {
  if (!/[\d０-９]/.test(cell)) return false;
  return (roughQuantity(cell.replace(SURVIVOR_MARK, '')) ?? parseDuration(cell) ?? parseStamp(cell)) !== undefined;
}
