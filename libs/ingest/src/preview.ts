import type { ColumnUse, ReadingSettings, Status } from '@motorlife/domain';
import { InputError } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Source } from './bytes/source.ts';
import { dateOrder } from './columns/date-order.ts';
import { kindOf } from './columns/kind.ts';
import { motorsSideBySide } from './forms/motor-headers.ts';
import { withDerivedCells } from './layout/derived.ts';
import { NO_DELIMITER } from './layout/rows.ts';
import type { Row } from './layout/rows.ts';
import { watchEndedUnits } from './life/ended-units.ts';
import { openEvents } from './life/events.ts';
import { ageWarnings, findLifeColumns, lifeColumnUses } from './life/life-columns.ts';
import { watchRivals } from './life/rivals.ts';
import { rowReader } from './life/row-reader.ts';
import { firstKept } from './life/row-selection.ts';
import { statusMeaning } from './life/status-reader.ts';
import { planLogFile } from './log/plan-file.ts';
import { findTimeAxis, timeColumnUses } from './log/time-axis.ts';
import { openTable } from './table.ts';
import type { Table } from './table.ts';
import { meansRemoved } from './values/statuses.ts';

/** A value of a life table's status column. Its meaning is null if that is not known. */
interface StatusWord {
  readonly word: string;
  readonly meaning: Status | 'removed' | null;
}

/** How a file would be read, as far as its start tells. */
export interface Preview {
  readonly name: string;
  /** Null if that is in doubt, and for an events file. */
  readonly kind: 'life' | 'log' | null;
  readonly encoding: string;
  readonly sheet: string | null;
  readonly delimiter: string | null;
  readonly columns: readonly { header: string; role: ColumnUse['role'] | null; unit: string | null }[];
  readonly rows: readonly Row[];
  readonly statusWords: readonly StatusWord[];
  /** Those that its headers name, or its motor column near the start. Null if neither names any. */
  readonly motors: readonly string[] | null;
  /** What would be assumed, and what would be refused, each with the setting that settles it. */
  readonly doubts: readonly Message[];
}

const PREVIEW_ROWS = 10;
const SURVEYED_ROWS = 50_000;
const PREVIEW_WORDS = 30;
const SENSOR_ROLES = ['temperature', 'vibration', 'current_imbalance', 'efficiency'] as const;

type Attempt = <T>(step: () => T | Promise<T>) => Promise<T | undefined>;

async function lifeUses(table: Table, doubts: Message[], attempt: Attempt): Promise<ColumnUse[]> {
  const found = await attempt(() => findLifeColumns(table));
  if (found === undefined) return [];
  doubts.push(...ageWarnings(table, found));
  await attempt(() => {
    const rivals = watchRivals(table, found);
    for (const row of firstKept(table)) rivals.see(row.cells);
  });
  await attempt(async () => {
    const ended = watchEndedUnits(table, found);
    const readRow = await rowReader(table, found, doubts, (row, _age, status) => {
      if (status === 'suspended') ended.seeSuspension(row);
    });
    firstKept(table).forEach(readRow);
  });
  return lifeColumnUses(found);
}

async function statusWordsOf(table: Table, uses: readonly ColumnUse[], attempt: Attempt): Promise<StatusWord[]> {
  const header = uses.find(({ role }) => role === 'status')?.header;
  const column = table.all.find((one) => one.header === header);
  if (column === undefined) return [];
  const meaningOf = await attempt(() => statusMeaning(table, column, []));
  return [...new Set(column.cells)].slice(0, PREVIEW_WORDS).map((word) => {
    const status = meaningOf?.(word) ?? null;
    return { word, meaning: status === 'suspended' && meansRemoved(word) ? 'removed' : status };
  });
}

/** The motors that a table's headers or its first rows name; null if neither does. */
async function motorsOf(table: Table, uses: readonly ColumnUse[], kind: Preview['kind'], attempt: Attempt) {
  const sideBySide = kind === 'log' ? await attempt(() => motorsSideBySide(table)) : undefined;
  if (sideBySide?.length) return sideBySide.map(({ motor }) => motor);
  const column = table.all.find(({ header }) => uses.some((use) => use.role === 'motor' && use.header === header));
  return column ? [...new Set(column.cells.map((cell) => cell.trim()).filter(Boolean))] : null;
}

async function logUses(table: Table, doubts: Message[], attempt: Attempt): Promise<ColumnUse[]> {
  const uses = (await attempt(() => timeColumnUses(findTimeAxis(table, [])))) ?? [];
  for (const roles of [[], ...SENSOR_ROLES.map((role) => [role])]) {
    const plan = await attempt(() => planLogFile(table, { roles, ranges: [] }));
    uses.push(...(plan?.columns ?? []));
    doubts.push(...(plan?.warnings ?? []));
    const dates = plan?.dates;
    if (dates) await attempt(() => dateOrder(dates, [dates], false));
  }
  return uses;
}

/** Reads only the start of a file. A file that holds no table at all is refused; any other problem is a doubt. */
export async function previewFile(source: Source, settings: ReadingSettings, isEvents = false): Promise<Preview> {
  const opened = await (isEvents
    ? openEvents(source, settings)
    : openTable(source, settings, { mostRows: SURVEYED_ROWS }));
  const table: Table = { ...opened, layout: { ...opened.layout, whole: true } };
  const doubts: Message[] = [];
  const attempt: Attempt = async (step) => {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A log need not have every sensor.
      if (error.detail.code !== 'missing_channel') doubts.push(error.detail);
      return undefined;
    }
  };
  const kind = isEvents ? null : ((await attempt(() => kindOf(table))) ?? null);
  const uses = kind === null ? [] : await (kind === 'life' ? lifeUses : logUses)(table, doubts, attempt);
  const { delimiter, sample, sheet } = table.layout;
  return {
    name: source.name,
    kind,
    encoding: table.text.encoding,
    sheet: table.text.sheet,
    delimiter: sheet || delimiter === NO_DELIMITER ? null : delimiter,
    columns: table.all.map(({ header, unit }) => {
      const use = uses.find((one) => one.header === header);
      return { header, role: use?.role ?? null, unit: use?.unit ?? unit?.symbol ?? null };
    }),
    rows: sample
      .slice(0, PREVIEW_ROWS)
      .map(({ line, cells }) => ({ line, cells: withDerivedCells(table.layout, cells) })),
    statusWords: await statusWordsOf(table, uses, attempt),
    motors: await motorsOf(table, uses, kind, attempt),
    doubts: [...new Map(doubts.map((doubt) => [JSON.stringify(doubt), doubt])).values()],
  };
}
