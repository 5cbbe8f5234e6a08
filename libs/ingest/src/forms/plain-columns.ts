import type { ReadingSettings } from '@motorlife/domain';
import { describeColumns } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { parseHeading } from '../columns/heading.ts';
import { withDerivedCells } from '../layout/derived.ts';
import type { Layout } from '../layout/layout.ts';
import { fold } from '../values/text.ts';
import { unit } from '../values/units.ts';
import type { Form } from './form.ts';
import { sensorRows } from './sensor-rows.ts';
import type { RowWalk } from './sensor-rows.ts';
import { splitClock } from './split-clock.ts';
import { unitColumns } from './unit-columns.ts';

const MINUTES_AND_SECONDS = /(?<![\p{L}:])(m+|min|분):(s+|sec|초)(?!\p{L})/iu;
const FORMAT_OF_TIME = /^[dhms]+([:. ][dhmsf0]+)+$/i;
/** HBM's catman names each time axis for its rate: `Time  1 - default sample rate`. */
const NUMBERED_AXIS = /^(time|zeit) \d+(?= - )/i;

/** A column that has gone into another. It keeps its header, and can take no role. */
const usedUp = (column: Column): Column => ({
  ...column,
  name: '',
  words: [],
  key: '',
  bare: '',
  unitText: undefined,
  unit: undefined,
  cells: column.cells.map(() => ''),
});

/** A column as its header means it. It still answers to the header as that is written. */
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

function withForms(file: string, layout: Layout, settings: ReadingSettings, forms: readonly Form[]) {
  const added = forms.flatMap((form) => form.added ?? []);
  const shaped: Layout = {
    ...layout,
    derived: added.map(({ derived }) => derived),
    unitColumns: forms.flatMap((form) => form.unitColumns ?? []),
    isGrouped: forms.some(({ isGrouped }) => isGrouped),
  };
  const units = [...layout.names.map((_, index) => layout.units[index] ?? ''), ...added.map((one) => one.unit)];
  for (const { of, text } of shaped.unitColumns) units[of] = text;
  const lastSampled = layout.sample.at(-1)?.line ?? 0;
  const further = forms.flatMap(({ moreRows = [] }) => moreRows).filter(({ line }) => line > lastSampled);
  const sample = [...layout.sample, ...further.toSorted((a, b) => a.line - b.line)].map(({ line, cells }) => ({
    line,
    cells: withDerivedCells(shaped, cells),
  }));
  const names = [...layout.names, ...added.map(({ name }) => name)];
  const columns = describeColumns(file, { ...layout, names, units, sample }, settings);
  const spent = new Set(forms.flatMap((form) => form.usedUp).map(({ index }) => index));
  const all = columns.all.map((column) => {
    if (spent.has(column.index)) return usedUp(column);
    const header = added[column.index - layout.names.length]?.header ?? column.header;
    return { ...asMeant(column, layout.channelNames[column.index]), header };
  });
  return { ...columns, all, layout: shaped };
}

/**
 * A table's columns as a plain table would have them: one for its time, and one for each sensor, named and with its unit.
 * @param eachRow is called only for a log that has a row for each sensor
 */
export async function plainColumns(
  file: string,
  layout: Layout,
  settings: ReadingSettings,
  eachRow: RowWalk,
): Promise<Columns & { layout: Layout }> {
  // A unit may be given for a column that is yet to be added.
  const written = { ...withForms(file, layout, { ...settings, unit: [] }, []), settings };
  const bySensor = await sensorRows(written, layout.names.length, eachRow);
  const clock = splitClock(written, layout.sample);
  const forms = [bySensor ?? unitColumns(written), clock].filter((form) => form !== undefined);
  if (forms.length === 0 && settings.unit.length === 0) return written;
  return withForms(file, layout, bySensor ? { ...settings, kind: 'log' } : settings, forms);
}
