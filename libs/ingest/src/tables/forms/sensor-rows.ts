import { splitPair } from '@motorlife/domain';
import { cellOf, filled, holdsStamps, mostly, numbersOf, type Column, type Table } from '../../columns/column.ts';
import { answersTo, isNamed, mentions, namesTime, parseHeading } from '../../headings/heading.ts';
import type { Row } from '../../rows/layout.ts';
import { LIMITS, tooManyColumns } from '../../rows/limits.ts';
import { isValue } from '../../values/is-value.ts';
import { roughQuantity } from '../../values/numbers.ts';
import { cleanName } from '../../values/text.ts';
import { findUnit } from '../../values/units.ts';
import { holdsLives, holdsQualities, isPicked, type Added, type Form } from './form.ts';
import { namesUnits } from './unit-columns.ts';

const SENSOR =
  /^((sensor|tag|signal|parameter|variable|measurement|metric|quantity|probe|(measuring|measurement|data)?point)(name|id)?|field|messstelle|messort|messpunkt|messgröße|fühler|(센서|태그|신호|변수|(측정)?항목)(명|이름|id)?|측정(위치|점)|センサー?名?|タグ名?|項目)$/;
/** These may name motors, so they count only where the names or the values' header say otherwise. */
const PERHAPS_SENSOR = /^(channel(name|id)?|ch|name|item|location|position|kanal|채널명?|위치|チャンネル)$/;
const VALUE = /^((tag|measured|raw|avg|double|float)?val(ue)?|reading|pv|(mess)?wert|(측정)?값|측정치|(測定)?値)$/;
const TOPICS = ['temperature', 'winding', 'notWinding', 'fluid', 'vibration', 'current', 'efficiency'] as const;

interface SensorColumns {
  readonly name: Column;
  readonly value: Column;
  readonly motor: Column | undefined;
  /** Whether a single sensor is enough to show the form. */
  readonly isSure: boolean;
  /** Whether the values' header does not say what they are. */
  readonly isPlain: boolean;
}

const namesQuantity = (cell: string): boolean => mentions(parseHeading(cell), ...TOPICS);

/** Whether a column, whatever its header, repeats a few names, among them a winding and some other part. */
function namesWindingAndOthers(column: Column): boolean {
  const names = new Set(column.cells.slice(0, 50));
  if (names.size > 25 || isNamed(column, 'mode', 'status', 'motor') || [...names].some(isValue)) return false;
  const headings = [...names].map((name) => parseHeading(name));
  return (
    headings.some((heading) => mentions(heading, 'winding')) &&
    headings.some((heading) => mentions(heading, 'notWinding', 'fluid'))
  );
}

/** A life table may name the part that failed beside the test's temperature, but has no clock and no age of 0. */
function looksSampled({ columns }: Table): boolean {
  const times = columns.filter(namesTime);
  return times.every(holdsStamps) || numbersOf(times[0]!).includes(0);
}

/** The columns of a log with a row for each sensor and time; undefined for any other table. */
function findSensorColumns(table: Table): SensorColumns | undefined {
  const { columns } = table;
  const holdsNames = (column: Column) => filled(column).length > 0 && !mostly(column, isValue);
  const named = [SENSOR, PERHAPS_SENSOR].flatMap((names) => columns.filter(({ key }) => names.test(key)));
  const name = named.find(holdsNames) ?? columns.find(namesWindingAndOthers);
  if (name === undefined || !columns.some(namesTime)) return undefined;
  const numeric = columns.filter(
    (column) => mostly(column, roughQuantity) && !namesTime(column) && !isNamed(column, 'motor', 'motorOrCounter'),
  );
  const value = columns.find(({ key }) => VALUE.test(key)) ?? (numeric.length === 1 ? numeric[0] : undefined);
  if (value === undefined || isPicked(table, name) || isPicked(table, value)) return undefined;

  const names = [...new Set(filled(name))];
  const isPlain = VALUE.test(value.key);
  const isSure = isPlain || (SENSOR.test(name.key) && names.some(namesQuantity));
  if (!isPlain && !namesQuantity(value.header)) return undefined;
  if (!isSure && names.length > name.cells.length / 2) return undefined;
  if (!isSure && !SENSOR.test(name.key) && !(names.some(namesQuantity) && looksSampled(table))) return undefined;
  const motor = columns.find((column) => isNamed(column, 'motor'));
  const isSampled = isPlain && name.cells.length >= 20 * names.length && looksSampled(table);
  return holdsLives(table, isSampled) ? undefined : { name, value, motor, isSure, isPlain };
}

const DESCRIPTION = /^((tag)?desc(ription|riptor)?|(data)?type|beschreibung|설명|説明)$/;
const ROWS_KEPT = 20;

/** Each sensor's first rows, and whether its rows stand together. A sensor may first appear anywhere. */
async function surveySensors({ file, reader }: Table, { name, value, motor }: SensorColumns, mostRows: number) {
  const firstRows = new Map<string, Row[]>();
  const allSeries = new Set<string>();
  let rows = 0;
  let runs = 0;
  let lastSeries = '';
  function see(row: Row, mayBeCut: boolean): void {
    const cell = cellOf(row, name);
    const sensor = firstRows.has(cell) ? cell : cleanName(cell);
    const isHeader = row.cells[value.index] === value.header;
    const mayBeHalfName = mayBeCut && rows > 0 && !firstRows.has(sensor);
    if (sensor === '' || isHeader || row.cells.length <= value.index || mayBeHalfName) return;
    const kept = firstRows.get(sensor) ?? [];
    // The cells are copied, since a slice of a string would keep all the text around it in memory.
    if (kept.length < ROWS_KEPT) firstRows.set(sensor, [...kept, structuredClone(row)]);
    if (firstRows.size > LIMITS.columns) throw tooManyColumns(file, row.line);
    const series = motor ? `${row.cells[motor.index]}\n${sensor}` : sensor;
    rows++;
    if (series === lastSeries) return;
    runs++;
    allSeries.add(series);
    lastSeries = series;
  }
  await reader.eachRow((row, looksCut) => {
    see(row, looksCut !== undefined);
    return row.line > mostRows;
  });
  return { firstRows, isGrouped: firstRows.size > 1 && runs < 2 * allSeries.size && rows > runs };
}

/** A log with a row for each sensor and time, as historians and databases export it. Each sensor becomes a column. */
export async function sensorRowsForm(table: Table, mostRows: number): Promise<Form | undefined> {
  const found = findSensorColumns(table);
  if (found === undefined) return undefined;
  const { name, value, isPlain, isSure } = found;
  const { firstRows, isGrouped } = await surveySensors(table, found, mostRows);
  if (firstRows.size < (isSure ? 1 : 2)) return undefined;

  const others = table.columns.filter((column) => !isPicked(table, column));
  const units = others.find((column) => namesUnits(column) && column.cells.some(findUnit));
  const quality = others.find(holdsQualities);
  const unitSetting = table.settings.unit.map(splitPair).findLast(({ key }) => answersTo(value, key))?.value;
  const added = [...firstRows].map(([sensor, rows]): Added => {
    const inRows = units && rows.map(({ cells }) => cells[units.index]).find(Boolean);
    return {
      derived: {
        kind: 'sensor',
        name: sensor,
        nameColumn: name.index,
        valueColumn: value.index,
        qualityColumn: quality?.index ?? null,
      },
      name: isPlain ? sensor : `${sensor} ${value.name}`,
      unit: unitSetting ?? inRows ?? value.unitText ?? '',
    };
  });
  const checked = units === undefined || unitSetting !== undefined ? [] : added;
  return {
    added,
    unitColumns: checked.map(({ unit: text }, place) => ({
      column: units!.index,
      of: table.columns.length + place,
      text,
    })),
    usedUp: [name, value, units ?? [], quality ?? [], others.filter(({ key }) => DESCRIPTION.test(key))].flat(),
    moreRows: [...firstRows.values()].flat(),
    isGrouped,
  };
}
