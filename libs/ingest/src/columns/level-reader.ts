import { convertLevel, levelsPool, unitInName, type Level, type Levels } from '@motorlife/domain';
import { refusal, type Message } from '@motorlife/messages';
import type { Row } from '../rows/layout.ts';
import { numberProblem, parseQuantity } from '../values/numbers.ts';
import { cleanName } from '../values/text.ts';
import { cellOf, placeOf, type Table } from './column.ts';
import { decimalMark, isMissing } from './number-reader.ts';
import type { FoundStress } from './stress-columns.ts';

/** A level past this is an instrument's code or a slip, and its powers would overflow. */
const LARGEST = 1e30;
/** In °C, as for a log's sensors. One row at 1,800 for 180 would outweigh all the others. */
export const HOTTEST = 500;

function nameReader(table: Table, { column }: FoundStress) {
  return (row: Row): Level => {
    const name = cleanName(cellOf(row, column));
    if (name === '') throw refusal('level_missing', placeOf(table, row, column));
    if (!name.includes('\ufffd')) return name;
    throw refusal('wrong_encoding', { file: table.file, line: row.line, encoding: table.reader.description.encoding });
  };
}

/** Reads a column's amounts in the unit of its levels. A cell, or a column of units beside it, may name another. */
export async function amountReader(table: Table, { column, writtenIn, unit }: FoundStress, warnings: Message[]) {
  const mark = await decimalMark(table, column, warnings);
  const unitColumn = table.layout.unitColumns.find(({ of }) => of === column.index)?.column;
  // Among cells such as "4 kN", a bare 500 may be in any unit. A bare temperature is in °C, as everywhere.
  const isOnlyInCells = writtenIn !== null && column.unitText === undefined && unitInName(column.name) !== writtenIn;
  const needsUnitInCell = isOnlyInCells && column.unit !== undefined && writtenIn !== '°C';
  return (row: Row): number => {
    const cell = cellOf(row, column);
    const quantity = parseQuantity(cell, mark);
    if (quantity === undefined || !(Math.abs(quantity.value) < LARGEST)) {
      const problem = isMissing(cell) ? 'level_missing' : numberProblem(cell);
      throw refusal(problem === 'not_a_number' ? 'level_not_a_number' : problem, placeOf(table, row, column));
    }
    const stated = quantity.unit?.symbol ?? ((unitColumn !== undefined && row.cells[unitColumn]) || undefined);
    const isUnitOpen = stated === undefined ? needsUnitInCell && quantity.value !== 0 : unit === null;
    if (isUnitOpen) throw refusal('level_unit_unclear', placeOf(table, row, column));
    if (unit === null) return quantity.value;
    const from = stated ?? writtenIn ?? unit;
    const level = from === unit ? quantity.value : convertLevel(quantity.value, from, unit);
    if (!Number.isNaN(level)) return level;
    throw refusal('mixed_units', { ...placeOf(table, row, column), unit: from, expected: unit });
  };
}

/** Reads the levels of a stress that takes numbers. */
export async function numberLevelReader(table: Table, stress: FoundStress, warnings: Message[]) {
  const read = await amountReader(table, stress, warnings);
  if (stress.takes !== 'temperature') return read;
  return (row: Row): number => {
    const level = read(row);
    if (!(convertLevel(level, stress.unit ?? '°C', '°C') > HOTTEST)) return level;
    throw refusal('level_too_hot', { ...placeOf(table, row, stress.column), limit: HOTTEST });
  };
}

/** Reads a row's levels. Equal rows share one object. */
export async function levelReader(table: Table, stresses: readonly FoundStress[], warnings: Message[]) {
  const readers: ((row: Row) => Level)[] = [];
  for (const stress of stresses) {
    if (stress.takes === 'names') readers.push(nameReader(table, stress));
    else readers.push(await numberLevelReader(table, stress, warnings));
  }
  const share = levelsPool(stresses.map(({ name }) => name));
  return (row: Row): Levels => share(readers.map((read) => read(row)));
}
