import { splitPair } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import type { Columns } from '../columns/column.ts';
import { answersTo } from '../columns/heading.ts';
import type { Row } from '../layout/rows.ts';
import { LIMITS } from '../limits.ts';
import { cleanName } from '../values/text.ts';
import { findUnit } from '../values/units.ts';
import { isPicked } from './form.ts';
import type { Added, Form } from './form.ts';
import { holdsQualities } from './outcomes.ts';
import { findSensorColumns } from './sensor-columns.ts';
import type { SensorColumns } from './sensor-columns.ts';
import { namesUnits } from './unit-columns.ts';

const DESCRIPTION = /^((tag)?desc(ription|riptor)?|(data)?type|beschreibung|설명|説明)$/;
const ROWS_KEPT = 20;

/** Each sensor's first rows, and whether its rows stand together. A sensor may first appear anywhere. */
async function surveySensors({ name, value, motor }: SensorColumns, file: string, eachRow: RowWalk) {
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
  const parts = findSensorColumns(columns);
  if (parts === undefined) return undefined;
  const { name, value, isPlain } = parts;
  const { firstRows, isGrouped } = await surveySensors(parts, columns.file, eachRow);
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
