import { assigned } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { namesTime } from '../columns/heading.ts';
import { isValue } from '../values/is-value.ts';

/** What an axis is called, without its number or its channel's name: `time` for `Time 2` and for `Speed time`. */
function stemOf(axis: Column, next: Column | undefined): string {
  const key = next?.key ? axis.key.replace(next.key, '') : axis.key;
  return key.replace(/\d+/g, '');
}

/**
 * The time columns of a log that puts one before each channel or group of channels, as LabVIEW, catman and historians
 * do. None for any other log.
 */
export function timeAxes(columns: Columns): Column[] {
  if (assigned(columns, 'time')) return [];
  const { all } = columns;
  const timed = all.flatMap((column, at) => (namesTime(column) && column.cells.some(isValue) ? [at] : []));
  const [first] = timed;
  if (first === undefined) return [];
  const stem = stemOf(all[first]!, all[first + 1]);
  const axes = timed.filter((at) => stemOf(all[at]!, all[at + 1]) === stem);
  const eachHasChannel = axes.every((at) => all[at + 1] !== undefined && !timed.includes(at + 1));
  // `time [s]` and `time [h]` are one axis twice, and are left to the choice among columns.
  const areAlike = axes.every((at) => all[at]!.unit === all[first]!.unit);
  return axes.length > 1 && eachHasChannel && areAlike ? axes.map((at) => all[at]!) : [];
}

/** The axis of a column: the last before it. */
export const axisOf = (axes: readonly Column[], column: number): Column =>
  axes.findLast(({ index }) => index <= column) ?? axes[0]!;
