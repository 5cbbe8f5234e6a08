import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { NO_DELIMITER } from '../layout/rows.ts';
import type { Table } from '../table.ts';
import { SURVIVOR_MARK } from '../values/is-value.ts';
import { markOf } from '../values/numbers.ts';
import type { DecimalMark } from '../values/numbers.ts';
import { excerpt } from '../values/text.ts';
import type { Column } from './column.ts';
import { survey } from './survey.ts';

const evidence = (cell: string) => markOf(cell.replace(SURVIVOR_MARK, ''));

/** The mark on which the other columns agree. */
function agreedMark({ all, layout }: Table): DecimalMark | undefined {
  const marks = new Set(all.slice(0, 100).flatMap(({ cells }) => cells.slice(0, 50).map(evidence)));
  if (marks.has('.') === marks.has(',')) return undefined;
  // Beside semicolons, a stray 2.1 is as likely a version or a date as a number.
  return marks.has(',') ? ',' : layout.delimiter === ';' ? undefined : '.';
}

const agreedMarks = new WeakMap<Table['all'], DecimalMark | undefined>();

function markOfFile(table: Table): DecimalMark | undefined {
  if (!agreedMarks.has(table.all)) agreedMarks.set(table.all, agreedMark(table));
  return agreedMarks.get(table.all);
}

/**
 * A column's decimal mark: from its own cells, else from the file's other columns, else from the file's form.
 * Null means that its first rows hold whole numbers only; a later cell that could be read two ways is then refused.
 */
export async function decimalMark(table: Table, column: Column, warnings: Message[]): Promise<DecimalMark | null> {
  const { file, settings, layout } = table;
  // A sheet's numbers are stored with a point, whatever its text cells use.
  if (settings.decimal !== undefined && !layout.sheet) return settings.decimal;
  // A file that separates cells with commas, or comes from a sheet, is not one that groups digits with points.
  const pointIsDecimal = layout.sheet || layout.delimiter === ',';
  const found: { proven?: DecimalMark; doubt?: { line: number; value: string } } = {};
  const see = (cell: string, line: number): void => {
    const mark = found.proven ?? evidence(cell);
    if (mark === 'either' && !(pointIsDecimal && cell.includes('.'))) found.doubt ??= { line, value: excerpt(cell) };
    else if (mark !== null && mark !== 'either') found.proven = mark;
  };
  await survey(table, column, see, () => found.proven !== undefined || found.doubt === undefined);

  const { proven, doubt } = found;
  const sure = proven ?? settings.decimal;
  if (sure !== undefined || doubt === undefined) return sure ?? (pointIsDecimal ? '.' : (markOfFile(table) ?? null));
  const params = { file, column: column.header, ...doubt };
  const bareList = layout.delimiter === NO_DELIMITER && doubt.value.includes('.');
  const mark = markOfFile(table) ?? (pointIsDecimal || bareList ? '.' : undefined);
  // Beside 812, a 1.340 is more likely a thousand than a one, whatever the other columns do.
  const isOutOfScale =
    mark !== undefined && doubt.value.includes(mark) && column.cells.some((cell) => /^[1-9]\d\d$/.test(cell));
  if (mark === undefined || isOutOfScale) throw refusal('ambiguous_decimal', params);
  warnings.push(message('decimal_assumed', { ...params, mark }));
  return mark;
}
