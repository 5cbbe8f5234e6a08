import { refusal } from '@motorlife/messages';
import { cellOf, type Column, type Table } from '../../columns/column.ts';
import { isMissing } from '../../columns/number-reader.ts';
import { hashing, type Tap } from '../../reader/source.ts';
import type { Row } from '../../rows/layout.ts';
import { checkWidth, hasLabel, strayKind } from '../../rows/row-kinds.ts';
import { isValue } from '../../values/is-value.ts';
import { fold } from '../../values/text.ts';
import { AVERAGE, withoutSummaries } from './summary-rows.ts';

/** A spectrum over three stresses has some thousands of cells. */
const MOST_CONDITIONS = 100_000;

/**
 * The rows of a mission's table that are conditions, and the hash of its file. Totals and remarks are none.
 * @param weight the column that says how much each counts, and `weightOf` reads
 */
export async function conditionRows(table: Table, weight: Column, weightOf: (row: Row) => number, onBytes?: Tap) {
  const { file, layout } = table;
  const rows: Row[] = [];
  let hasTotals = false;
  const { tap, digest } = hashing(onBytes);
  await table.reader.eachRow((row) => {
    const filled = row.cells.filter((cell) => !isMissing(cell));
    const label = fold(filled[0] ?? '');
    const isAverage = AVERAGE.test(label);
    if (!isAverage && hasLabel(filled, 'totals')) hasTotals = true;
    const isSummary = isAverage ? hasTotals || isMissing(cellOf(row, weight)) : hasLabel(filled, 'totals');
    const isRemark = filled.length <= 1 && !filled.some(isValue) && rows.length > 0;
    if (isSummary || isRemark || strayKind(file, layout, row) === 'filler') return;
    checkWidth(file, layout, row);
    if (rows.length === MOST_CONDITIONS) throw refusal('mission_too_long', { file, limit: MOST_CONDITIONS });
    rows.push(row);
  }, tap);

  return { rows: withoutSummaries(file, rows, weight, weightOf), sha256: digest() };
}
