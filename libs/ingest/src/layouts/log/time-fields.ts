import type { Message } from '@motorlife/messages';
import { holdsDates, holdsTimesOfDay, isClock } from '../../columns/clocks.ts';
import { mostly } from '../../columns/column.ts';
import type { Column, Table } from '../../columns/column.ts';
import { surveyDates } from '../../columns/date-order.ts';
import type { DateEvidence } from '../../columns/date-order.ts';
import { logTimeColumns } from '../../columns/log-time.ts';
import { decimalMark } from '../../columns/number-reader.ts';
import { Slot } from '../../samples/block.ts';
import type { Field } from '../../samples/scan-plan.ts';
import { holdsDatesOnly, numericClock, stampParts } from './time-axis.ts';
import type { TimeAxis, TimePart } from './time-axis.ts';

export const stampField = ({ index, header }: Column): Field => ({
  kind: 'stamp',
  column: index,
  header,
  slot: Slot.Time,
  mark: null,
  unit: null,
});

/** The fields whose values add up to a time, and what the dates among them show of their order. */
export async function planTime(table: Table, parts: readonly TimePart[], warnings: Message[]) {
  const fields: Field[] = [];
  let dates: DateEvidence | null = null;
  for (const { column, unit } of parts) {
    if (unit === 'stamp') {
      dates ??= await surveyDates(table, column);
      fields.push(stampField(column));
    } else {
      fields.push({ ...stampField(column), kind: 'time', mark: await decimalMark(table, column, warnings), unit });
    }
  }
  return { fields, dates };
}

/** The timestamps beside a counter. They give no age, and only tell when the motor last ran. */
export function calendarParts(table: Table, axis: TimeAxis): TimePart[] {
  if (axis.kind !== 'counter' || axis.parts.length === 0) return [];
  const free = table.columns.filter((column) => !axis.parts.some((part) => part.column === column));
  const clocks = logTimeColumns(table, free.filter(isClock));
  const dated = clocks.find(holdsDates);
  if (dated) {
    const timeOfDay = holdsDatesOnly(dated) ? free.find(holdsTimesOfDay) : undefined;
    return timeOfDay ? stampParts(dated, timeOfDay) : stampParts(dated);
  }
  for (const column of clocks) {
    const clockUnit = mostly(column, (cell) => /^[\d.,]+$/.test(cell)) && numericClock(column, column.unit);
    if (clockUnit) return [{ column, unit: clockUnit }];
  }
  return [];
}
