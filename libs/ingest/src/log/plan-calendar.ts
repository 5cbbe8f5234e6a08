import { mostly } from '../columns/column.ts';
import type { Column } from '../columns/column.ts';
import { surveyDates } from '../columns/date-order.ts';
import type { DateEvidence } from '../columns/date-order.ts';
import { decimalMark } from '../columns/decimal-mark.ts';
import { logTimeColumns } from '../columns/log-time.ts';
import { holdsDates, holdsTimesOfDay, isClock } from '../columns/time-columns.ts';
import type { Table } from '../table.ts';
import { Slot } from './scan-plan.ts';
import type { Field } from './scan-plan.ts';
import { holdsDatesOnly, numericClock } from './time-axis.ts';
import type { TimeAxis, TimePart } from './time-axis.ts';

/** The timestamps beside a counter. They give no age, and only tell when the motor last ran. */
export interface CalendarPlan {
  readonly columns: readonly Column[];
  /** Their values add up to seconds since 1970. */
  readonly fields: readonly Field[];
  readonly dates: DateEvidence | null;
}

function partsOf(table: Table, free: readonly Column[]): TimePart[] {
  const clocks = logTimeColumns(table, free.filter(isClock));
  const dated = clocks.find(holdsDates);
  if (dated) {
    const timeOfDay = holdsDatesOnly(dated) ? free.filter(holdsTimesOfDay).slice(0, 1) : [];
    return [dated, ...timeOfDay].map((column) => ({ column, unit: 'stamp' }));
  }
  const counted = clocks.filter((column) => mostly(column, (cell) => /^[\d.,]+$/.test(cell)));
  return counted
    .flatMap((column) => {
      const unit = numericClock(column, column.unit);
      return unit ? [{ column, unit }] : [];
    })
    .slice(0, 1);
}

/** Undefined if the log's own time is a clock, or it has no dates. */
export async function planCalendar(table: Table, axis: TimeAxis): Promise<CalendarPlan | undefined> {
  if (axis.kind !== 'counter' || axis.parts.length === 0) return undefined;
  const free = table.all.filter((column) => !axis.parts.some((part) => part.column === column));
  const parts = partsOf(table, free);
  if (parts[0] === undefined) return undefined;
  const fields: Field[] = [];
  for (const { column, unit } of parts) {
    const base = { column: column.index, header: column.header, slot: Slot.Time };
    if (unit === 'stamp') fields.push({ ...base, kind: 'stamp', mark: null, unit: null });
    else fields.push({ ...base, kind: 'time', mark: await decimalMark(table, column, []), unit });
  }
  const dates = parts[0].unit === 'stamp' ? await surveyDates(table, parts[0].column) : null;
  return { columns: parts.map(({ column }) => column), fields, dates };
}
