import { refusal } from '@motorlife/messages';
import { isValue } from '../values/is-value.ts';
import { fold } from '../values/text.ts';
import { filledWidth } from './layout.ts';
import type { Frame, Row } from './layout.ts';
import { LIMITS, tooManyColumns } from './limits.ts';
import { isBlank, isComment, isTotals, isUnitsRow } from './row-kinds.ts';

const isSameRow = (cells: readonly string[], others: readonly string[]): boolean =>
  cells.map(fold).join().replace(/,+$/, '') === others.map(fold).join().replace(/,+$/, '');

/**
 * What a row among the data is, if it is not data: `filler` carries nothing, and `totals` is left out with a warning.
 * A header that comes again with other columns or units is refused, since what follows it would be misread.
 */
export function strayKind(file: string, frame: Frame, { line, cells }: Row): 'filler' | 'totals' | null {
  const { names, units } = frame;
  if (isBlank(cells) || isSameRow(cells, names) || isSameRow(cells, units) || isComment(cells, names.length))
    return 'filler';
  if (isTotals(cells)) return 'totals';
  const knownNames = new Set(names.filter((name) => name !== '' && !isValue(name)).map(fold));
  const filled = cells.filter((cell) => cell !== '');
  if (!cells.some(isValue) && filled.length > 1) {
    const sharesNames =
      filled.filter((cell) => knownNames.has(fold(cell))).length >= Math.min(2, knownNames.size - 1 || 1);
    if (sharesNames || (units.some(Boolean) && isUnitsRow(cells))) throw refusal('header_changed', { file, line });
  }
  const label = fold(cells[0]!);
  return filled.length < names.length && frame.preamble.includes(label) && !knownNames.has(label) ? 'filler' : null;
}

/** More cells than names means that some have slipped, unless the extra ones are words of a closing remark. */
export function checkWidth(file: string, { names, hasFixedColumns }: Frame, { line, cells }: Row): void {
  if (cells.length <= names.length) return;
  const width = filledWidth(cells);
  if (width > LIMITS.columns) throw tooManyColumns(file, line);
  if (hasFixedColumns || width <= names.length) return;
  const isRemark = !cells.slice(names.length).some(isValue) && !isValue(cells[names.length - 1]!);
  if (!isRemark) throw refusal('too_many_cells', { file, line, cells: width, columns: names.length });
}
