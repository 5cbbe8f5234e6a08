import { isAge, unitSpelt, type Unit } from '@motorlife/domain';
import { cleanText } from './text.ts';

export { convertUnit as convert, isAge, withDegreeSigns } from '@motorlife/domain';
export type { Dimension, Unit } from '@motorlife/domain';

/** The unit that a cell or a header spells, with or without brackets. */
export const findUnit = (text: string): Unit | undefined => unitSpelt(cleanText(text));

/** The unit with a symbol that is known to exist. */
export const unit = (symbol: string): Unit => findUnit(symbol)!;

/** A life table may count age in anything, such as million revolutions. */
export function ageUnit(text: string): Unit {
  const known = findUnit(text);
  return known && isAge(known) ? known : { symbol: text, dimension: 'usage', scale: 1, offset: 0 };
}
