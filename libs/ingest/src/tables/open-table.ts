import type { ReadingSettings } from '@motorlife/domain';
import { InputError, refusal } from '@motorlife/messages';
import type { Table } from '../columns/column.ts';
import { findTables } from '../formats/formats.ts';
import { orRefusal } from '../reader/format.ts';
import type { FormatOptions, FoundTable } from '../reader/format.ts';
import type { Source } from '../reader/source.ts';
import { describeColumns } from './describe-columns.ts';
import { asPlainTable } from './plain-table.ts';

interface OpenOptions extends Pick<FormatOptions, 'locate'> {
  /** How far to look for sensors in a log that has a row for each. By default, to its end. */
  readonly mostRows?: number;
}

/** Opens a file's table. Where a file has several, as a workbook may, the one that holds times is taken. */
export async function openTable(
  source: Source,
  settings: ReadingSettings,
  { locate, mostRows = Infinity }: OpenOptions = {},
): Promise<Table> {
  const file = source.name;
  async function describe(found: FoundTable): Promise<Table> {
    const layout = { ...found.layout, derived: [], unitColumns: [], isGrouped: false };
    const table = { file, layout, reader: found.reader, settings };
    if (locate) return { ...table, columns: describeColumns(file, layout, settings.unit) };
    return asPlainTable(table, mostRows);
  }

  const tables: Table[] = [];
  let firstRefusal: InputError | undefined;
  for (const found of await findTables(source, { settings, locate })) {
    const table = found instanceof InputError ? found : await orRefusal(() => describe(found));
    if (table instanceof InputError) firstRefusal ??= table;
    else tables.push(table);
  }
  const recognised = tables.filter(({ layout }) => layout.recognised);
  const candidates = recognised.length > 0 ? recognised : tables;
  if (candidates.length > 1) {
    throw refusal('ambiguous_sheet', { file, sheets: candidates.map(({ reader }) => reader.description.sheet!) });
  }
  if (!candidates[0]) throw firstRefusal ?? refusal('no_data', { file });
  return candidates[0];
}
