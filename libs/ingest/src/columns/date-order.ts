import { refusal } from '@motorlife/messages';
import { excerpt } from '../values/text.ts';
import { DATE_ORDERS, epochSeconds, parseStamp, type DateOrder } from '../values/timestamps.ts';
import { survey, type Column, type Table } from './column.ts';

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
  const setting = table.settings.date_order;
  let orders: readonly DateOrder[] = setting ? [setting] : DATE_ORDERS;
  let example: DateEvidence['example'] = null;
  let lastDay = '';
  const dates = new Set<string>();
  const see = (cell: string, line: number): void => {
    if (lastDay !== '' && cell.startsWith(lastDay)) return;
    const stamp = parseStamp(cell);
    if (!stamp?.date) return;
    lastDay = /^\d+[-/.]\d+[-/.]\d+\D/.exec(cell)?.[0] ?? '';
    if (stamp.orders.length === 1) return;
    const possible = orders.filter(
      (order) => stamp.orders.includes(order) && !Number.isNaN(epochSeconds(stamp, order)),
    );
    // A date that fits no order is refused with its line when the file is read.
    if (possible.length > 0) orders = possible;
    if (dates.size < 2) dates.add(stamp.date.join());
    example ??= { line, value: excerpt(cell) };
  };
  await survey(table, column, see, () => orders.length === 1 || dates.size === 0);
  return { file: table.file, column: column.header, orders, dates: [...dates], example };
}

/**
 * One file's date order, or undefined if it is open and matters. A file that covers one day cannot settle it alone, so
 * the other files of the run count too.
 * @param mayBeJoined whether files may be joined into one motor, so that their dates are compared
 */
export function settledOrder(
  evidence: DateEvidence,
  everyFile: readonly DateEvidence[],
  mayBeJoined: boolean,
): DateOrder | undefined {
  if (evidence.orders.length === 1 || evidence.example === null) return evidence.orders[0]!;
  const peers = everyFile.filter(({ column }) => column === evidence.column);
  const agreed = evidence.orders.filter((order) => peers.every(({ orders }) => orders.includes(order)));
  if (agreed.length === 1) return agreed[0]!;
  const dates = new Set((mayBeJoined ? peers : [evidence]).flatMap((peer) => peer.dates));
  return dates.size === 1 ? evidence.orders[0]! : undefined;
}

/** As `settledOrder`, but it refuses an open order. It is for dates that give ages. */
export function dateOrder(evidence: DateEvidence, everyFile: readonly DateEvidence[], mayBeJoined: boolean): DateOrder {
  const order = settledOrder(evidence, everyFile, mayBeJoined);
  if (order) return order;
  throw refusal('ambiguous_dates', {
    file: evidence.file,
    column: evidence.column,
    ...evidence.example!,
    orders: evidence.orders,
  });
}
