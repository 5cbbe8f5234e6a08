import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Column, Table } from '../../../columns/column.ts';
import type { CutTest } from '../../../reader/reader.ts';
import type { Row } from '../../../rows/layout.ts';
import { isValue } from '../../../values/is-value.ts';
import { statusWord } from '../../../values/statuses.ts';
import { excerpt } from '../../../values/text.ts';

/** Warns of a last row that looks cut. A life table keeps it, since a row typed by hand looks the same and is a motor. */
export function cutRowWarnings(
  { file, layout }: Table,
  { cells, line }: Row,
  looksCut: CutTest,
  used: readonly (Column | undefined)[],
): Message[] {
  const last = cells.length - 1;
  const cell = cells[last]!;
  if (!used.some((column) => column?.index === last) || statusWord(cell)) return [];
  // A suspension has no mode, so an empty cell among words is no sign of a cut.
  const holdsValues = layout.sample.some((row) => isValue(row.cells[last] ?? ''));
  if (cell === '' && !holdsValues) return [];
  const read = holdsValues ? { values: [last], names: [] } : { values: [], names: [last] };
  return looksCut(read) ? [message('cut_line', { file, line, rows: 1, kept: excerpt(cell) })] : [];
}
