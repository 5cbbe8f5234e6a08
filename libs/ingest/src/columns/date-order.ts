import { refusal } from '@motorlife/messages';
import type { Table } from '../table.ts';
import { excerpt } from '../values/text.ts';
import { DATE_ORDERS, epochSeconds, parseStamp } from '../values/timestamps.ts';
import type { DateOrder } from '../values/timestamps.ts';
import type { Column } from './column.ts';
import { survey } from './survey.ts';

/** What one file's dates allow. */
export interface DateEvidence {
  readonly file: string;
  readonly column: string;
  readonly orders: readonly DateOrder[];
  /** Up to two different dates that depend on the order. With only one, the order changes no age. */
  readonly dates: readonly string[];
  readonly example: { readonly line: number; readonly value: string } | null;
}

export async function surveyDates(table: Table, column: Column): Promise<DateEvidence> {
  const given = table.settings.date_order;
  let orders: readonly DateOrder[] = given ? [given] : DATE_ORDERS;
  let example: DateEvidence['example'] = null;
  let lastDay = '';
  const dates = new Set<string>();
  const see = (cell: string, line: number): void => {
    if (lastDay !== '' && cell.startsWith(lastDay)) return;
    const stamp = parseStamp(cell);
    if (!stamp?.date) return;
    lastDay = /^\d+[-/.]\d+[-/.]\d+\D/.exec(cell)?.[0] ?? '';
    if (stamp.orders.length === 1) return;
    const left = orders.filter((order) => stamp.orders.includes(order) && !Number.isNaN(epochSeconds(stamp, order)));
    // A date that fits no order is refused with its line when the file is read.
    if (left.length > 0) orders = left;
    if (dates.size < 2) dates.add(stamp.date.join());
    example ??= { line, value: excerpt(cell) };
  };
  await survey(table, column, see, () => orders.length === 1 || dates.size === 0);
  return { file: table.file, column: column.header, orders, dates: [...dates], example };
}

/**
 * One file's date order, or undefined if it is open and matters. A file for each day cannot tell by itself, so the other files of the run are asked too.
 * @param joined whether files may be joined into one motor, so that their dates are compared
 */
export function settledOrder(own: DateEvidence, all: readonly DateEvidence[], joined: boolean): DateOrder | undefined {
  if (own.orders.length === 1 || own.example === null) return own.orders[0]!;
  const peers = all.filter(({ column }) => column === own.column);
  const agreed = own.orders.filter((order) => peers.every(({ orders }) => orders.includes(order)));
  if (agreed.length === 1) return agreed[0]!;
  const dates = new Set((joined ? peers : [own]).flatMap((peer) => peer.dates));
  return dates.size === 1 ? own.orders[0]! : undefined;
}

/** As `settledOrder`, for dates that give ages: it asks where their order is open. */
export function dateOrder(own: DateEvidence, all: readonly DateEvidence[], joined: boolean): DateOrder {
  const order = settledOrder(own, all, joined);
  if (order) return order;
  throw refusal('ambiguous_dates', { file: own.file, column: own.column, ...own.example!, orders: own.orders });
}
