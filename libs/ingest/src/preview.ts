import type { ColumnUse, ReadingSettings, Status } from '@motorlife/domain';
import { InputError, type Message } from '@motorlife/messages';
import type { Column, Table } from './columns/column.ts';
import { dateOrder } from './columns/date-order.ts';
import { firstKept } from './columns/selection.ts';
import { openEvents } from './layouts/events/events.ts';
import { kindOf } from './layouts/kind.ts';
import { watchEndedUnits } from './layouts/life/records/ended-units.ts';
import { watchRivals } from './layouts/life/records/rivals.ts';
import { rowReader } from './layouts/life/records/row-reader.ts';
import { ageWarnings, lifeColumnUses } from './layouts/life/roles/column-uses.ts';
import { findLifeColumns } from './layouts/life/roles/life-columns.ts';
import { statusMeaning } from './layouts/life/status/status-reader.ts';
import { motorsSideBySide, type MotorColumns } from './layouts/log/motor-headers.ts';
import { planLogFile } from './layouts/log/plan-file.ts';
import { findTimeAxis, timeColumnUses } from './layouts/log/time-axis.ts';
import { orRefusal } from './reader/reader.ts';
import type { Source } from './reader/source.ts';
import { withDerivedCells } from './rows/derived.ts';
import type { Row } from './rows/layout.ts';
import { openTable } from './tables/open-table.ts';
import { distinct } from './values/lists.ts';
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

/** Runs a step. If it is refused, the refusal becomes a doubt, and the result is undefined. */
type Attempt = <T>(step: () => T | Promise<T>) => Promise<T | undefined>;

async function lifeUses(table: Table, doubts: Message[], attempt: Attempt): Promise<ColumnUse[]> {
  const found = await attempt(() => findLifeColumns(table));
  if (found === undefined) return [];
  doubts.push(...ageWarnings(table, found));
  await attempt(() => {
    const rivals = watchRivals(table, found);
    for (const row of firstKept(table)) rivals.see(row);
  });
  await attempt(async () => {
    const endedUnits = watchEndedUnits(table, found);
    const readRow = await rowReader(table, found, doubts, (row, _age, status) => {
      if (status === 'suspended') endedUnits.seeSuspension(row);
    });
    firstKept(table).forEach(readRow);
  });
  return lifeColumnUses(found);
}

async function logUses(table: Table, doubts: Message[], attempt: Attempt): Promise<ColumnUse[]> {
  const uses = (await attempt(() => timeColumnUses(findTimeAxis(table, [])))) ?? [];
  for (const roles of [[], ...SENSOR_ROLES.map((role) => [role])]) {
    const plan = await attempt(() => planLogFile(table, { roles, ranges: [] }));
    if (plan === undefined) continue;
    uses.push(...plan.columns);
    doubts.push(...plan.warnings);
    const { dates } = plan;
    if (dates) await attempt(() => dateOrder(dates, [dates], false));
  }
  return uses;
}

async function statusWordsOf(table: Table, column: Column, attempt: Attempt): Promise<StatusWord[]> {
  const meaningOf = await attempt(() => statusMeaning(table, column, []));
  return [...new Set(column.cells)].slice(0, PREVIEW_WORDS).map((word) => {
    const status = meaningOf?.(word) ?? null;
    return { word, meaning: status === 'suspended' && meansRemoved(word) ? 'removed' : status };
  });
}

/** The motors that a table's headers or its first rows name; null if neither does. */
function motorNames(sideBySide: readonly MotorColumns[] | undefined, column: Column | undefined): string[] | null {
  if (sideBySide?.length) return sideBySide.map(({ motor }) => motor);
  return column ? [...new Set(column.cells.map((cell) => cell.trim()).filter(Boolean))] : null;
}

/** Reads only the start of a file. A file that holds no table at all is refused; any other problem is a doubt. */
export async function previewFile(source: Source, settings: ReadingSettings, isEvents = false): Promise<Preview> {
  const opening = isEvents ? openEvents(source, settings) : openTable(source, settings, { mostRows: SURVEYED_ROWS });
  const table: Table = { ...(await opening), surveysSampleOnly: true };
  const doubts: Message[] = [];
  const attempt: Attempt = async (step) => {
    const result = await orRefusal(step);
    if (!(result instanceof InputError)) return result;
    // A log need not have every sensor.
    if (result.detail.code !== 'missing_channel') doubts.push(result.detail);
    return undefined;
  };
  const kind = isEvents ? undefined : await attempt(() => kindOf(table));
  const findUses = kind === 'life' ? lifeUses : logUses;
  const uses = kind === undefined ? [] : await findUses(table, doubts, attempt);
  const columnWith = (role: ColumnUse['role']) =>
    table.columns.find(({ header }) => uses.some((use) => use.role === role && use.header === header));
  const status = columnWith('status');
  const statusWords = status ? await statusWordsOf(table, status, attempt) : [];
  const sideBySide = kind === 'log' ? await attempt(() => motorsSideBySide(table)) : undefined;
  const { layout } = table;
  return {
    name: source.name,
    kind: kind ?? null,
    ...table.reader.description,
    columns: table.columns.map(({ header, unit }) => {
      const use = uses.find((candidate) => candidate.header === header);
      return { header, role: use?.role ?? null, unit: use?.unit ?? unit?.symbol ?? null };
    }),
    rows: layout.sample
      .slice(0, PREVIEW_ROWS)
      .map(({ line, cells }) => ({ line, cells: withDerivedCells(layout, cells) })),
    statusWords,
    motors: motorNames(sideBySide, columnWith('motor')),
    doubts: distinct(doubts),
  };
}
