import { refusal } from '@motorlife/messages';
import { cellOf, type Column, type Table } from '../../columns/column.ts';
import { isMissing } from '../../columns/number-reader.ts';
import { hashing, type Tap } from '../../reader/source.ts';
import type { Row } from '../../rows/layout.ts';
import { checkWidth, hasLabel, strayKind } from '../../rows/row-kinds.ts';
import { isValue } from '../../values/is-value.ts';
import { sum } from '../../values/lists.ts';
import { excerpt, fold } from '../../values/text.ts';

/** A spectrum over three stresses has some thousands of cells. */
const MOST_CONDITIONS = 100_000;
/** Totals are rounded as their rows are. */
const ROUNDING = 0.011;
/** These may be the name of a condition, between "cold" and "hot". */
const AVERAGE = /^(average|avg|mean|median|mittelwert|평균)$/;
const SUM = /^(all|overall|계|총합계|전체|合計|計)$/;

const isNear = (value: number, other: number): boolean => Math.abs(value - other) <= ROUNDING * other;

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

  const last = rows.at(-1);
  if (last !== undefined && rows.length > 2) {
    const above = sum(rows.slice(0, -1).map(weightOf));
    const others = last.cells.filter((cell, index) => index !== weight.index && !isMissing(cell));
    const label = others[0] ?? '';
    const isTotal = isNear(weightOf(last), above);
    if (isTotal && (others.length === 0 || SUM.test(fold(label)))) rows.pop();
    else if (AVERAGE.test(fold(label)) && (isTotal || isNear(weightOf(last), above / (rows.length - 1)))) {
      throw refusal('mission_row_unclear', { file, line: last.line, value: excerpt(label) });
    }
  }
  return { rows, sha256: digest() };
}
