import { roughQuantity } from './numbers.ts';
import { cleanName } from './text.ts';

/** The values of which a cell must hold one. It is plain data, which goes to worker threads. */
export interface Wanted {
  readonly values: readonly string[];
  /** The numbers that a cell may also spell in another way: 190 finds 190.0. */
  readonly numbers: readonly number[];
}

/** The number in a text that is written as a measurement is. 007 and 12E3 are names. */
export const amountIn = (text: string): number | undefined =>
  /^0\d|\de\d/i.test(text) ? undefined : roughQuantity(text)?.value;

export function passes({ values, numbers }: Wanted, cell: string): boolean {
  const text = cleanName(cell);
  if (values.includes(text)) return true;
  return numbers.length > 0 && numbers.includes(amountIn(text) ?? NaN);
}
