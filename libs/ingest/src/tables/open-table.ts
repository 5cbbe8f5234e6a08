import { InputError, refusal } from '@motorlife/messages';
import type { Column, Table, TableLayout } from '../columns/column.ts';
import { findTables } from '../formats/formats.ts';
import { parseHeading } from '../headings/heading.ts';
import { orRefusal, type FormatOptions, type FoundTable } from '../reader/reader.ts';
import type { Source } from '../reader/source.ts';
import { withDerivedCells } from '../rows/derived.ts';
import { fold } from '../values/text.ts';
import { unit } from '../values/units.ts';
import { describeColumns } from './describe-columns.ts';
import type { Form } from './forms/form.ts';
import { sensorRowsForm } from './forms/sensor-rows.ts';
import { splitClockForm } from './forms/split-clock.ts';
import { unitColumnsForm } from './forms/unit-columns.ts';

const MINUTES_AND_SECONDS = /(?<![\p{L}:])(m+|min|분):(s+|sec|초)(?!\p{L})/iu;
const FORMAT_OF_TIME = /^[dhms]+([:. ][dhmsf0]+)+$/i;
/** HBM's catman names each time axis for its rate: `Time  1 - default sample rate`. */
const NUMBERED_AXIS = /^(time|zeit) \d+(?= - )/i;

/** A column that has gone into a derived one. It keeps its header, and can take no role. */
const asUsedUp = (column: Column): Column => ({
  ...column,
  name: '',
  words: [],
  key: '',
  bare: '',
  unitText: undefined,
  unit: undefined,
  cells: column.cells.map(() => ''),
});

/** A column under its channel's name, and with a format of time read as a unit. It still answers to its own header. */
function asMeant(column: Column, channelName: string | undefined): Column {
  const { header, unitText = '' } = column;
  if (channelName) {
    const { name, words, key, bare } = parseHeading(channelName);
    return { ...column, name, words, bare, key: column.key === fold(header) ? key : column.key };
  }
  const axis = NUMBERED_AXIS.exec(header)?.[0];
  if (axis) return { ...column, ...parseHeading(axis), header, unitText: column.unitText };
  if (column.unit !== undefined) return column;
  if (MINUTES_AND_SECONDS.test(`${header} ${unitText}`)) return { ...column, unitText: 'min', unit: unit('min') };
  return FORMAT_OF_TIME.test(unitText) ? { ...column, unitText: undefined } : column;
}

type Undescribed = Omit<Table, 'columns'>;

function withForms(table: Undescribed, forms: readonly Form[], unitSettings: readonly string[]): Table {
  const added = forms.flatMap((form) => form.added ?? []);
  const layout: TableLayout = {
    ...table.layout,
    derived: added.map(({ derived }) => derived),
    unitColumns: forms.flatMap((form) => form.unitColumns ?? []),
    isGrouped: forms.some(({ isGrouped }) => isGrouped),
  };
  const names = [...layout.names, ...added.map(({ name }) => name)];
  const units = [...layout.names.map((_, index) => layout.units[index] ?? ''), ...added.map((column) => column.unit)];
  for (const { of, text } of layout.unitColumns) units[of] = text;
  const lastSampled = layout.sample.at(-1)?.line ?? 0;
  const laterRows = forms.flatMap(({ moreRows = [] }) => moreRows).filter(({ line }) => line > lastSampled);
  const rows = [...layout.sample, ...laterRows.toSorted((a, b) => a.line - b.line)];
  const sample = rows.map(({ line, cells }) => ({ line, cells: withDerivedCells(layout, cells) }));
  const usedUp = new Set(forms.flatMap((form) => form.usedUp).map(({ index }) => index));
  const columns = describeColumns(table.file, { names, units, sample }, unitSettings).map((column) => {
    if (usedUp.has(column.index)) return asUsedUp(column);
    const header = added[column.index - layout.names.length]?.header ?? column.header;
    return { ...asMeant(column, layout.channelNames[column.index]), header };
  });
  return { ...table, layout, columns };
}

/**
 * Gives a table the columns that a plain one would have: one for its time, and one for each sensor, with name and unit.
 * @param mostRows how far to look for sensors in a log that has a row for each
 */
async function asPlainTable(table: Undescribed, mostRows: number): Promise<Table> {
  const { settings } = table;
  // `--unit` waits for the second step, since it may name a column that is yet to be added.
  const written = withForms(table, [], []);
  const bySensor = await sensorRowsForm(written, mostRows);
  const forms = [bySensor ?? unitColumnsForm(written), splitClockForm(written)].filter((form) => form !== undefined);
  if (forms.length === 0 && settings.unit.length === 0) return written;
  return withForms(bySensor ? { ...table, settings: { ...settings, kind: 'log' } } : table, forms, settings.unit);
}

interface OpenOptions extends Pick<FormatOptions, 'locate'> {
  /** How far to look for sensors in a log that has a row for each. By default, to its end. */
  readonly mostRows?: number;
}

/** Opens a file's table. Where a file has several, as a workbook may, the one that holds times is taken. */
export async function openTable(
  source: Source,
  settings: Table['settings'],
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
