import { splitPair } from '@motorlife/analysis';
import { refusal } from '@motorlife/messages';
import { filled, mostly } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { answersTo, isNamed, mentions, namesTime, parseHeading } from '../columns/heading.ts';
import type { Row } from '../layout/rows.ts';
import { LIMITS } from '../limits.ts';
import { isValue } from '../values/is-value.ts';
import { roughQuantity } from '../values/numbers.ts';
import { cleanName } from '../values/text.ts';
import { findUnit } from '../values/units.ts';
import { isPicked } from './form.ts';
import type { Added, Form } from './form.ts';
import { holdsLives, holdsQualities } from './outcomes.ts';
import { namesUnits } from './unit-columns.ts';

const SENSOR =
  /^((sensor|tag|signal|parameter|variable|measurement|metric|quantity|probe|(measuring|measurement|data)?point)(name|id)?|field|messstelle|messgröße|fühler|(센서|태그|신호|변수|(측정)?항목)(명|이름|id)?|측정(위치|점)|センサー?名?|タグ名?|項目)$/;
/** These may name motors, so they count only where the names or the values' header say otherwise. */
const PERHAPS_SENSOR = /^(channel(name|id)?|ch|name|item|location|position|kanal|채널명?|위치|チャンネル)$/;
const VALUE = /^((tag|measured|raw|avg|double|float)?val(ue)?|reading|pv|(mess)?wert|(측정)?값|측정치|(測定)?値)$/;
const DESCRIPTION = /^((tag)?desc(ription|riptor)?|(data)?type|beschreibung|설명|説明)$/;
const TOPICS = ['temperature', 'winding', 'notWinding', 'fluid', 'vibration', 'current', 'efficiency'] as const;
const ROWS_KEPT = 20;

interface Parts {
  readonly name: Column;
  readonly value: Column;
  readonly motor: Column | undefined;
  /** Whether a single sensor is enough to show the form. */
  readonly isSure: boolean;
}

function namesQuantity(cell: string): boolean {
  const heading = parseHeading(cell);
  return TOPICS.some((topic) => mentions(heading, topic));
}

function findParts(columns: Columns): Parts | undefined {
  const { all } = columns;
  const holdsNames = (column: Column) => filled(column).length > 0 && !mostly(column, isValue);
  const name = [SENSOR, PERHAPS_SENSOR].flatMap((names) => all.filter(({ key }) => names.test(key))).find(holdsNames);
  if (name === undefined || !all.some(namesTime)) return undefined;
  const numeric = all.filter(
    (column) => mostly(column, roughQuantity) && !namesTime(column) && !isNamed(column, 'motor', 'motorOrCounter'),
  );
  const value = all.find(({ key }) => VALUE.test(key)) ?? (numeric.length === 1 ? numeric[0] : undefined);
  if (value === undefined || isPicked(columns, name) || isPicked(columns, value)) return undefined;

  const names = [...new Set(filled(name))];
  const isPlain = VALUE.test(value.key);
  const isSure = isPlain || (SENSOR.test(name.key) && names.some(namesQuantity));
  if (!isPlain && !namesQuantity(value.header)) return undefined;
  if (!isSure && names.length > name.cells.length / 2) return undefined;
  if (!isSure && !SENSOR.test(name.key) && !names.some(namesQuantity)) return undefined;
  const motor = all.find((one) => isNamed(one, 'motor'));
  return holdsLives(columns) ? undefined : { name, value, motor, isSure };
}

/** Each sensor's first rows, and whether its rows stand together. A sensor may first appear anywhere. */
async function surveySensors({ name, value, motor }: Parts, file: string, eachRow: RowWalk) {
  const firstRows = new Map<string, Row[]>();
  const series = new Set<string>();
  let rows = 0;
  let runs = 0;
  let last = '';
  await eachRow((row, tail) => {
    const cell = row.cells[name.index] ?? '';
    const sensor = firstRows.has(cell) ? cell : cleanName(cell);
    const isHeader = row.cells[value.index] === value.header;
    // A last line that has no line end may hold half a name.
    if (sensor === '' || isHeader || row.cells.length <= value.index || (tail && rows > 0 && !firstRows.has(sensor)))
      return;
    const own = firstRows.get(sensor) ?? [];
    if (own.length < ROWS_KEPT) firstRows.set(sensor, [...own, { ...row, cells: structuredClone(row.cells) }]);
    if (firstRows.size > LIMITS.columns)
      throw refusal('too_many_columns', { file, line: row.line, limit: LIMITS.columns });
    const key = motor ? `${row.cells[motor.index]}\n${sensor}` : sensor;
    rows++;
    if (key === last) return;
    runs++;
    series.add(key);
    last = key;
  });
  return { firstRows, isGrouped: firstRows.size > 1 && runs < 2 * series.size && rows > runs };
}

export type RowWalk = (visit: (row: Row, tail?: Uint8Array) => void) => Promise<void>;

/** A log with a row for each sensor and time, as historians and databases export it. Each sensor becomes a column. */
export async function sensorRows(columns: Columns, width: number, eachRow: RowWalk): Promise<Form | undefined> {
  const parts = findParts(columns);
  if (parts === undefined) return undefined;
  const { name, value } = parts;
  const { firstRows, isGrouped } = await surveySensors(parts, columns.file, eachRow);
  const isPlain = VALUE.test(value.key);
  if (firstRows.size < (parts.isSure ? 1 : 2)) return undefined;

  const others = columns.all.filter((column) => !isPicked(columns, column));
  const units = others.find((column) => namesUnits(column) && column.cells.some(findUnit));
  const quality = others.find(holdsQualities);
  const given = columns.settings.unit.map(splitPair).findLast(({ key }) => answersTo(value, key))?.value;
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
      unit: given ?? inRows ?? value.unitText ?? '',
    };
  });
  const checked = units === undefined || given !== undefined ? [] : added;
  return {
    added,
    unitColumns: checked.map(({ unit: text }, place) => ({ column: units!.index, of: width + place, text })),
    usedUp: [name, value, units ?? [], quality ?? [], others.filter(({ key }) => DESCRIPTION.test(key))].flat(),
    moreRows: [...firstRows.values()].flat(),
    isGrouped,
  };
}
