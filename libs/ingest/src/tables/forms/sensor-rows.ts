import { splitPair } from '@motorlife/domain';
import { cellOf } from '../../columns/column.ts';
import type { Table } from '../../columns/column.ts';
import { answersTo } from '../../headings/heading.ts';
import type { Row } from '../../rows/layout.ts';
import { LIMITS, tooManyColumns } from '../../rows/limits.ts';
import { cleanName } from '../../values/text.ts';
import { findUnit } from '../../values/units.ts';
import { isPicked } from './form.ts';
import type { Added, Form } from './form.ts';
import { holdsQualities } from './outcomes.ts';
import { findSensorColumns } from './sensor-columns.ts';
import type { SensorColumns } from './sensor-columns.ts';
import { namesUnits } from './unit-columns.ts';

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
