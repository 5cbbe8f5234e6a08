import { parseDuration } from '../values/durations.ts';
import { numberProblem, parseQuantity } from '../values/numbers.ts';
import { cleanText } from '../values/text.ts';
import { epochSeconds, parseStamp, type DateOrder, type Stamp } from '../values/timestamps.ts';
import { FAULT, NOT_SAMPLED } from './block.ts';
import type { Field } from './scan-plan.ts';

/** From this size on, a sensor's number is a code for overload or an open circuit, such as 9.9E37. */
export const FAULT_MAGNITUDE = 99_999;

/** The size from which a field's number is no reading. A speed or a counter may well pass 99,999. */
export const magnitudeLimit = ({ kind }: Field): number => (kind === 'sensor' ? FAULT_MAGNITUDE : 1e30);

/** The few fault codes that hold digits. Any text without a digit is a fault too. */
const FAULT_WITH_DIGITS = /^(#div\/0!|[+-]?1\.#[a-z]+\d*|(err(or)?|e|fault)[ :_-]?\d+)$/i;

const hasOtherZone = (stamp: Stamp, { hasOffset = stamp.hasOffset }: Field): boolean => stamp.hasOffset !== hasOffset;

/** A cell as a sample's number, or undefined if it cannot be read. Any faster path must agree with this. */
export function readCell(cell: string, field: Field, dateOrder: DateOrder): number | undefined {
  const { kind, mark, unit } = field;
  if (field.mayBeEmpty && cleanText(cell) === '') return NOT_SAMPLED;
  if (kind === 'stamp') {
    const stamp = parseStamp(cell);
    const seconds = stamp && !hasOtherZone(stamp, field) ? epochSeconds(stamp, dateOrder) : NaN;
    return Number.isNaN(seconds) ? undefined : seconds;
  }
  const quantity = parseQuantity(cell, mark) ?? (kind === 'time' ? parseDuration(cell, unit) : undefined);
  if (quantity === undefined) {
    const text = cleanText(cell).normalize('NFKC');
    if (kind === 'time') return undefined;
    if (text === '') return NOT_SAMPLED;
    return field.rival || !/\d/.test(text) || FAULT_WITH_DIGITS.test(text) ? FAULT : undefined;
  }
  if (!(Math.abs(quantity.value) < magnitudeLimit(field))) return kind === 'time' ? undefined : FAULT;
  if (unit === null) return quantity.value;
  const from = quantity.unit ?? unit;
  if (from.dimension === unit.dimension) return quantity.value * from.scale + from.offset;
  return field.rival ? FAULT : undefined;
}

/** Why `readCell` gave up on a cell. */
export function problemWith(cell: string, field: Field) {
  if (field.kind === 'stamp') {
    const stamp = parseStamp(cell);
    return stamp && hasOtherZone(stamp, field) ? 'offset_changes' : 'not_a_timestamp';
  }
  if (parseQuantity(cell, null)?.unit) return 'not_a_number';
  return numberProblem(cell);
}
