import { parseSettings, type ColumnUse, type InputSummary, type ReadingSettings } from '@motorlife/domain';
import { refusal, startOf, type Message } from '@motorlife/messages';
import { cellOf, headersOf, holdsDates, type Column, type Table } from '../../columns/column.ts';
import { isNamed, namesTime, parseHeading, type Heading } from '../../headings/heading.ts';
import type { Header } from '../../reader/reader.ts';
import { hashing, type Source } from '../../reader/source.ts';
import type { Row } from '../../rows/layout.ts';
import { checkWidth, isBlank, isComment, isTotals } from '../../rows/row-kinds.ts';
import { openTable } from '../../tables/open-table.ts';
import { isValue } from '../../values/is-value.ts';
import { statusWord } from '../../values/statuses.ts';
import { cleanName, excerpt, fold } from '../../values/text.ts';
import { eventAges } from './event-ages.ts';

/** A row of the lab's events. Times are ages in hours. */
export interface EventRow {
  readonly motor: string;
  readonly event: 'failed' | 'removed' | 'running' | 'ignore';
  readonly time: number | null;
  readonly until: number | null;
  readonly channel: string | null;
  readonly mode: string | null;
  readonly line: number;
  /** The lab's own words, which decide nothing. */
  readonly reason?: string;
}

const LONGEST_REASON = 2000;

const FINDERS = {
  motor: (heading: Heading) => isNamed(heading, 'motor', 'motorOrCounter') && !/^(no|nr|번호|순번)$/.test(heading.key),
  event: ({ key }: Heading) => /^(event|eventtype|이벤트|사건|구분)$/.test(key),
  until: ({ words }: Heading) => /^(until|till|end|to|bis|종료|까지)/.test(words[0] ?? ''),
  time: (heading: Heading) =>
    !FINDERS.until(heading) &&
    (namesTime(heading) || isNamed(heading, 'start') || /^(at|when|von|시점)$/.test(heading.key)),
  // A channel that went unread would pass for a blank, which stands for every sensor.
  channel: ({ key }: Heading) =>
    /^(bad|불량)?(channel|sensor|signal|column|ch|채널|센서|신호)(s|name|id|명|이름)?$/.test(key),
  mode: (heading: Heading) => isNamed(heading, 'mode'),
  reason: ({ key }: Heading) => /^(reasons?|why|notes?|comments?|remarks?|사유|이유|비고|메모)$/.test(key),
};

function eventOf(cell: string): EventRow['event'] | undefined {
  if (/^(ignored?|무시)$/.test(fold(cell))) return 'ignore';
  if (/^(removed?|removal|suspended|제거|철거|탈거|중단|중도절단)$/.test(fold(cell))) return 'removed';
  if (/^(running|stillrunning|ongoing|intest|운전중|가동중|시험중|진행중)$/.test(fold(cell))) return 'running';
  return statusWord(cell) === 'failed' ? 'failed' : undefined;
}

export function openEvents(source: Source, { encoding, decimal }: ReadingSettings): Promise<Table> {
  const file = source.name;
  const locate = (rows: readonly Row[]): Header => {
    const row = rows.findIndex(({ cells }) => {
      const headings = cells.map((cell) => parseHeading(cell));
      return headings.some(FINDERS.motor) && headings.some(FINDERS.event);
    });
    if (row < 0) throw refusal('not_events', { file, columns: rows[0]?.cells.map(excerpt) ?? [] });
    const names = rows[row]!.cells;
    const eventColumn = names.findIndex((name) => FINDERS.event(parseHeading(name)));
    // In `A,failed`, the motor's name would pass for amperes.
    const dataRow = rows.findIndex(({ cells }, index) => index > row && eventOf(cells[eventColumn] ?? ''));
    return { names, row, next: row + 1, ...(dataRow >= 0 && { dataRow }), recognised: true };
  };
  return openTable(source, parseSettings({ encoding, decimal }), { locate });
}

const notEvents = ({ file, columns }: Table) => refusal('not_events', { file, columns: headersOf(columns) });

function findEventColumns(table: Table) {
  const find = (role: keyof typeof FINDERS): Column | undefined =>
    table.columns.find(({ key }) => key === role) ??
    table.columns.find((column) => FINDERS[role](column) && !holdsDates(column));
  const found = {
    motor: find('motor'),
    event: find('event'),
    time: find('time'),
    until: find('until'),
    channel: find('channel'),
    mode: find('mode'),
  };
  // An age under an unknown name must not pass for a blank, which means the start or the end of the log.
  const unread = table.columns.filter((column) => !Object.values(found).includes(column));
  const mayHoldAges = unread.some((column) => !isNamed(column, 'motorOrCounter') && column.cells.some(isValue));
  const hasIgnores = found.event?.cells.some((cell) => eventOf(cell) === 'ignore');
  if (mayHoldAges && (!found.time || (hasIgnores && !found.until))) throw notEvents(table);
  // It is found last, since a column of that name may hold the ages or the modes.
  return { ...found, reason: unread.find(FINDERS.reason) };
}

/**
 * Whether a file begins as the lab's events do. A life table with a column `event` may too, but not if it has an
 * `ignore` or holds no age at all: then it `isCertain`.
 */
export async function peekEvents(source: Source, reading: ReadingSettings) {
  const table = await openEvents(source, reading);
  const { motor, event } = findEventColumns(table);
  const events = event?.cells.filter((cell) => cell !== '').map(eventOf) ?? [];
  if (!motor || events.length === 0 || events.includes(undefined)) return null;
  const hasAges = table.columns.some((column) => column !== motor && column.cells.some(isValue));
  return { motors: motor.cells.map(cleanName), isCertain: events.includes('ignore') || !hasAges };
}

export async function readEvents(source: Source, reading: ReadingSettings) {
  const table = await openEvents(source, reading);
  const { file, layout } = table;
  const found = findEventColumns(table);
  const warnings: Message[] = [];
  const ages = await eventAges(table, found, warnings);

  const events: EventRow[] = [];
  const { tap, digest } = hashing();
  await table.reader.eachRow((row) => {
    const { cells, line } = row;
    const textIn = (column: Column | undefined): string => (column ? cleanName(cellOf(row, column)) : '');
    const event = eventOf(textIn(found.event));
    if (event === undefined) {
      const isHeader = cells.join() === layout.names.join();
      if (isHeader || isBlank(cells) || isTotals(cells) || isComment(cells, Infinity)) return;
      throw refusal('unknown_event', { file, line, value: excerpt(textIn(found.event)) });
    }
    checkWidth(file, layout, row);
    const motor = textIn(found.motor);
    const { time, until } = ages.read(row, motor);
    if (time !== null && until !== null && until < time) throw refusal('event_backwards', { file, line });
    const channel = textIn(found.channel) || null;
    const mode = textIn(found.mode) || null;
    const reason = startOf(textIn(found.reason), LONGEST_REASON);
    events.push({ motor, event, time, until, channel, mode, line, ...(reason && { reason }) });
  }, tap);

  const columns: ColumnUse[] = [];
  if (found.motor) columns.push({ role: 'motor', header: found.motor.header, unit: null });
  if (found.event) columns.push({ role: 'status', header: found.event.header, unit: null });
  columns.push(...ages.columns);
  const input: InputSummary = { name: file, sha256: digest(), kind: 'events', columns };
  return { events, bareAges: ages.bare, input, warnings };
}
