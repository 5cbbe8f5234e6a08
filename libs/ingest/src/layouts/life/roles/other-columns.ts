import { numbersOf, type Column } from '../../../columns/column.ts';
import { isSensor } from '../../../columns/sensors.ts';
import { isNamed, mentions, namesLabel } from '../../../headings/heading.ts';
import { distinctCount } from '../../../values/lists.ts';

/** Whether its name shows that a column's numbers are labels or some other quantity, and so neither ages nor counts. */
export function isOtherAmount(column: Column): boolean {
  const isOtherTopic = mentions(column, 'property', 'otherQuantity', 'notReading', 'notAge');
  const isLabel = column.named && namesLabel(column);
  const isName = isNamed(column, 'motor', 'motorOrCounter', 'mode', 'grouping');
  return isLabel || isName || isSensor(column) || isOtherTopic;
}

/** Whether a column numbers the rows, in any order, from 0 or from 1. */
export function numbersItsRows(column: Column): boolean {
  const values = numbersOf(column);
  const areIds =
    values.length === column.cells.length && values.every(Number.isInteger) && distinctCount(values) === values.length;
  if (!areIds || values.length < 3) return false;
  const lowest = Math.min(...values);
  return lowest <= 1 && Math.max(...values) - lowest < values.length;
}
