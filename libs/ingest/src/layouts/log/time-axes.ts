import { assigned, type Column, type Table } from '../../columns/column.ts';
import { namesTime } from '../../headings/heading.ts';
import { isValue } from '../../values/is-value.ts';

/** One of a log's several time axes. */
export interface Axis {
  /** A time, or a date and a time. */
  readonly columns: readonly Column[];
  /** The columns whose time it gives. */
  readonly channels: readonly Column[];
}

const isTime = (column: Column): boolean => namesTime(column) && column.cells.some(isValue);

/** The columns in runs of times, each with the others up to the next run. */
function runsOf(columns: readonly Column[]): Axis[] {
  const runs: { columns: Column[]; channels: Column[] }[] = [];
  for (const column of columns) {
    const last = runs.at(-1);
    if (!isTime(column)) last?.channels.push(column);
    else if (last?.channels.length === 0) last.columns.push(column);
    else runs.push({ columns: [column], channels: [] });
  }
  return runs;
}

/** What an axis is called, without its number or its channel's name: `time` for `Time 2` and for `Speed time`. */
function stemOf({ columns, channels }: Axis): string {
  // A channel `T` is no part of `time`.
  const channel = channels[0] && channels[0].key.length > 2 ? channels[0].key : '';
  const stems = columns.map(({ key }) => key.replace(channel, '').replace(/\d+/g, ''));
  // A clock beside a counter of the same name is a choice of columns, and no second axis.
  return `${stems.join()} ${columns[0]!.unit?.dimension}`;
}

/** The runs that are named as the first is. Any other time column is just one more of an axis's columns. */
function axesAmong(runs: readonly Axis[]): Axis[] {
  const axes: { columns: readonly Column[]; channels: Column[] }[] = [];
  for (const run of runs) {
    if (stemOf(run) === stemOf(runs[0]!)) axes.push({ columns: run.columns, channels: [...run.channels] });
    else axes.at(-1)!.channels.push(...run.columns, ...run.channels);
  }
  return axes.length > 1 && axes.every(({ channels }) => channels.length > 0) ? axes : [];
}

/**
 * The time axes of a log that puts one before or after each channel or group of channels, as LabVIEW, catman and
 * historians do. None for any other log.
 */
export function timeAxes(table: Table): Axis[] {
  if (assigned(table, 'time')) return [];
  const before = axesAmong(runsOf(table.columns));
  return before.length > 0 ? before : axesAmong(runsOf(table.columns.toReversed())).reverse();
}

/** The axis of a column. One that stands outside them all is on the first. */
export const axisOf = (axes: readonly Axis[], column: number): Axis =>
  axes.find(({ channels }) => channels.some(({ index }) => index === column)) ?? axes[0]!;
