import { isValue } from '../values/is-value.ts';
import { cellAt } from '../layout/derived.ts';
import { isComment } from '../layout/row-kinds.ts';
import { eachRow } from '../table.ts';
import type { Table } from '../table.ts';
import type { Column } from './column.ts';

/**
 * Shows a column's cells to `see`: those of the first rows, then, until `settled`, those of the rest of the file.
 * Most files tell in their first rows how they write numbers and dates, and cost no second reading.
 */
export async function survey(
  table: Table,
  column: Column,
  see: (cell: string, line: number) => void,
  settled: () => boolean,
): Promise<void> {
  const { sample, whole, names } = table.layout;
  for (const { cells, line } of sample) see(cellAt(table.layout, cells, column.index), line);
  if (whole || settled()) return;
  const seenUpTo = sample.at(-1)?.line ?? 0;
  await eachRow(table, ({ cells, line }) => {
    const cell = cellAt(table.layout, cells, column.index);
    if (line > seenUpTo && isValue(cell) && !isComment(cells, names.length)) see(cell, line);
    return settled();
  });
}
