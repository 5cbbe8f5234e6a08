import { cellAt } from '../rows/derived.ts';
import { isComment } from '../rows/row-kinds.ts';
import { isValue } from '../values/is-value.ts';
import type { Column, Table } from './column.ts';

/**
 * Shows a column's cells to `see`: those of the first rows, then, until `isSettled`, those of the rest of the file.
 * Most files tell in their first rows how they write numbers and dates, and cost no second reading.
 */
export async function survey(
  table: Table,
  column: Column,
  see: (cell: string, line: number) => void,
  isSettled: () => boolean,
): Promise<void> {
  const { sample, whole, names } = table.layout;
  for (const { cells, line } of sample) see(cellAt(table.layout, cells, column.index), line);
  if (whole || table.surveysSampleOnly || isSettled()) return;
  const seenUpTo = sample.at(-1)?.line ?? 0;
  await table.reader.eachRow(({ cells, line }) => {
    const cell = cellAt(table.layout, cells, column.index);
    if (line > seenUpTo && isValue(cell) && !isComment(cells, names.length)) see(cell, line);
    return isSettled();
  });
}
