import { parseSettings } from '@motorlife/domain';
import type { InputSummary, ReadingSettings } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Source } from '../bytes/source.ts';
import { headersOf } from '../columns/column.ts';
import type { Column } from '../columns/column.ts';
import { isNamed, namesTime, parseHeading } from '../columns/heading.ts';
import type { Heading } from '../columns/heading.ts';
import { ageUnitOf, holdsDates } from '../columns/time-columns.ts';
import type { Header } from '../layout/header.ts';
import { isBlank, isComment, isTotals } from '../layout/row-kinds.ts';
import type { Row } from '../layout/rows.ts';
import { checkWidth } from '../layout/stray-rows.ts';
import { eachRow, hashing, openTable } from '../table.ts';
import type { Table } from '../table.ts';
import { isValue } from '../values/is-value.ts';
import { statusWord } from '../values/statuses.ts';
import { cleanName, excerpt, fold } from '../values/text.ts';
import { convert, unit } from '../values/units.ts';
import { numberReader } from './number-reader.ts';

/** A row of the lab's events. Times are ages in hours. */
export interface EventRow {
  readonly motor: string;
  readonly event: 'failed' | 'removed' | 'running' | 'ignore';
  readonly time: number | null;
  readonly until: number | null;
  readonly channel: string | null;
  readonly mode: string | null;
  readonly line: number;
}

const FINDERS = {
  motor: (heading: Heading) => isNamed(heading, 'motor', 'motorOrCounter') && !/^(no|nr|번호|순번)$/.test(heading.key),
  event: ({ key }: Heading) => /^(event|eventtype|이벤트|사건|구분)$/.test(key),
  until: ({ words }: Heading) => /^(until|till|end|to|bis|종료|까지)/.test(words[0] ?? ''),
  time: (heading: Heading) =>
    !FINDERS.until(heading) &&
    (namesTime(heading) || isNamed(heading, 'start') || /^(at|when|von|시점)$/.test(heading.key)),
  channel: ({ key }: Heading) => /^(channel|sensor|채널|센서)$/.test(key),
  mode: (heading: Heading) => isNamed(heading, 'mode'),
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
    const names = (cells: string[], role: 'motor' | 'event') =>
      cells.map((cell) => parseHeading(cell)).some(FINDERS[role]);
    const row = rows.findIndex(({ cells }) => names(cells, 'motor') && names(cells, 'event'));
    if (row < 0) throw refusal('not_events', { file, columns: rows[0]?.cells.map(excerpt) ?? [] });
    return { names: rows[row]!.cells, row, next: row + 1, recognised: true };
  };
  return openTable(source, parseSettings({ encoding, decimal }), { locate });
}

export async function readEvents(source: Source, reading: ReadingSettings) {
  const file = source.name;
  const table = await openEvents(source, reading);
  const column = (role: keyof typeof FINDERS): Column | undefined =>
    table.all.find(({ key }) => key === role) ?? table.all.find((one) => FINDERS[role](one) && !holdsDates(one));
  // An age under an unknown name must not pass for a blank, which means the start or the end of the log.
  const known = (Object.keys(FINDERS) as (keyof typeof FINDERS)[]).map(column);
  const unread = table.all.some(
    (one) => !known.includes(one) && !isNamed(one, 'motorOrCounter') && one.cells.some(isValue),
  );
  const ignores = column('event')!.cells.some((cell) => eventOf(cell) === 'ignore');
  if (unread && (!column('time') || (ignores && !column('until'))))
    throw refusal('not_events', { file, columns: headersOf(table.all) });
  const warnings: Message[] = [];
  const hours = async (role: 'time' | 'until') => {
    const found = column(role);
    if (found === undefined) return () => null;
    const stated = ageUnitOf(table, found) ?? unit('h');
    if (stated.dimension !== 'duration') throw refusal('not_events', { file, columns: headersOf(table.all) });
    const read = await numberReader(table, found, stated, warnings);
    return ({ cells, line }: Row): number | null => {
      const value = read(cells[found.index] ?? '', line);
      if (value !== null && value < 0)
        throw refusal('negative_time', { file, line, column: found.header, value: String(value) });
      return value === null ? null : convert(value, stated, unit('h'));
    };
  };
  const [readTime, readUntil] = [await hours('time'), await hours('until')];
  const [motor, event, channel, mode] = (['motor', 'event', 'channel', 'mode'] as const).map(column);

  const events: EventRow[] = [];
  const { tap, digest } = hashing();
  const visit = (row: Row): void => {
    const { cells, line } = row;
    const text = (of: Column | undefined): string | null => (of && cleanName(cells[of.index] ?? '')) || null;
    const kind = eventOf(text(event) ?? '');
    const filler =
      isBlank(cells) || isTotals(cells) || isComment(cells, Infinity) || cells.join() === table.layout.names.join();
    if (kind === undefined && filler) return;
    if (kind === undefined) throw refusal('unknown_event', { file, line, value: excerpt(text(event) ?? '') });
    checkWidth(file, table.layout, row);
    const [time, until] = [readTime(row), readUntil(row)];
    if (time !== null && until !== null && until < time) throw refusal('event_backwards', { file, line });
    events.push({ motor: text(motor) ?? '', event: kind, time, until, channel: text(channel), mode: text(mode), line });
  };
  await eachRow(table, visit, tap);
  const uses = [
    ['motor', motor],
    ['status', event],
    ['time', column('time')],
    ['time', column('until')],
  ] as const;
  const columns = uses.flatMap(([role, used]) =>
    used ? [{ role, header: used.header, unit: role === 'time' ? (ageUnitOf(table, used)?.symbol ?? 'h') : null }] : [],
  );
  const input: InputSummary = { name: file, sha256: digest(), kind: 'events', columns };
  return { events, input, warnings };
}
