import { refusal } from '@motorlife/messages';
import type { Column } from '../../columns/column.ts';
import { isMissing } from '../../columns/number-reader.ts';
import type { Row } from '../../rows/layout.ts';
import { isValue } from '../../values/is-value.ts';
import { sum } from '../../values/lists.ts';
import { roughQuantity } from '../../values/numbers.ts';
import { excerpt, fold } from '../../values/text.ts';
import { measureOf } from './mission-headings.ts';

/** Totals are rounded as their rows are. */
const ROUNDING = 0.011;
/** These may be the name of a condition, between "cold" and "hot". */
export const AVERAGE = /^(average|avg|mean|median|mittelwert|평균)$/;
const SUM =
  /\b((sub)?totals?|sum|overall|weighted|(zwischen|gesamt)?summe|gesamt)\b|[합소]계|(?<![가-힣])[합소] 계|총계|총합|(가중|전체) ?평균|合計|小計/i;
/** In another column, these say that a condition holds for all seasons or all drivers. */
const WHOLE = /^(all|전체|계|計)$/;

const isNear = (value: number, other: number): boolean => Math.abs(value - other) <= ROUNDING * Math.abs(other);

interface Weighed {
  readonly row: Row;
  readonly weight: number;
}

const weightOfAll = (rows: readonly Weighed[]): number => sum(rows.map(({ weight }) => weight));
const wordsIn = ({ cells }: Row): string[] => cells.filter((cell) => !isMissing(cell) && !isValue(cell));
const isNamedSum = (row: Row): boolean =>
  wordsIn(row).some((cell, place) => SUM.test(cell) || (place === 0 && WHOLE.test(fold(cell))));

/** Whether these rows' shares make up all of the time. */
const makeWhole = (rows: readonly Weighed[], column: Column): boolean =>
  measureOf(column, column.unit)?.kind.endsWith('share') === true &&
  [1, 100].some((whole) => isNear(weightOfAll(rows), whole));

const unclear = (file: string, row: Row) =>
  refusal('mission_row_unclear', { file, line: row.line, value: excerpt(wordsIn(row)[0] ?? row.cells[0]!) });

/** Whether each other number of a row is the sum or a mean of its column in the other rows. */
function sumsUp({ cells }: Row, others: readonly Weighed[], weightColumn: Column): boolean {
  return cells.every((cell, index) => {
    const value = roughQuantity(cell)?.value;
    if (value === undefined || index === weightColumn.index) return true;
    const values = others.map(({ row }) => roughQuantity(row.cells[index] ?? '')?.value ?? 0);
    const weighted = sum(others.map(({ weight }, place) => weight * values[place]!)) / weightOfAll(others);
    const lastDigit = 10 ** -(/[.,](\d+)/.exec(cell)?.[1]?.length ?? 0);
    const isShown = (summary: number) => isNear(value, summary) || Math.abs(value - summary) <= lastDigit / 2;
    return [sum(values), sum(values) / values.length, weighted].some(isShown);
  });
}

/** Shares that make a whole leave no room for a total, unless they were worked out of a sum that had it in. */
function hidesTotal(rows: readonly Weighed[], column: Column): boolean {
  const conditions = rows.filter(({ row }) => !isNamedSum(row));
  const weight = weightOfAll(conditions);
  return rows.some(
    (each) => isNamedSum(each.row) && isNear(each.weight, weight) && sumsUp(each.row, conditions, column),
  );
}

/** Without the totals that are named so: those of the rows since the last one, and that of the whole table. */
function withoutNamedSums(file: string, rows: readonly Weighed[], column: Column): readonly Weighed[] {
  const conditions = rows.filter(({ row }) => !isNamedSum(row));
  if (conditions.length === 0) return rows;
  let section: Weighed[] = [];
  for (const each of rows) {
    if (!isNamedSum(each.row)) {
      section.push(each);
      continue;
    }
    const isSumOf = (part: readonly Weighed[]) =>
      part.length > 0 && isNear(each.weight, weightOfAll(part)) && sumsUp(each.row, part, column);
    if (!isSumOf(section) && !isSumOf(conditions)) throw unclear(file, each.row);
    section = [];
  }
  return conditions;
}

/**
 * Leaves out the rows that sum up others. Taken for a condition, such a row would put half of the time at the mean
 * level, and so make the mission milder. A condition may well take half of the time, so a weight alone proves nothing.
 */
export function withoutSummaries(file: string, all: readonly Row[], column: Column, weightOf: (row: Row) => number) {
  const weighed = all.map((row) => ({ row, weight: weightOf(row) }));
  if (makeWhole(weighed, column) && !hidesTotal(weighed, column)) return [...all];

  const rows = withoutNamedSums(file, weighed, column);
  const [first, ...below] = rows;
  const isWholeTwice = first && below.length > 1 && makeWhole([first], column) && makeWhole(below, column);
  if (isWholeTwice && sumsUp(first.row, below, column)) return below.map(({ row }) => row);

  const last = rows.at(-1);
  const above = rows.slice(0, -1);
  if (last === undefined || above.length < 2) return rows.map(({ row }) => row);

  const isTotal = isNear(last.weight, weightOfAll(above));
  const [label] = wordsIn(last.row);
  const hasNumbers = last.row.cells.some((cell, index) => index !== column.index && isValue(cell));
  const isSummary = isTotal && hasNumbers && sumsUp(last.row, above, column);
  const areOthersNamed = above.every(({ row }) => wordsIn(row).length > 0);
  const isUnnamedTotal = label === undefined && (hasNumbers ? isSummary && areOthersNamed : isTotal);
  if (isUnnamedTotal) return above.map(({ row }) => row);

  const isMean = isNear(last.weight, weightOfAll(above) / above.length);
  const isOddOneOut = isTotal && label === undefined && areOthersNamed;
  if (isSummary || isOddOneOut || (AVERAGE.test(fold(label ?? '')) && (isTotal || isMean)))
    throw unclear(file, last.row);
  return rows.map(({ row }) => row);
}
