/**
 * A column that could be a judged sensor, and is not taken for one, is scanned beside the judged ones. It changes the
 * result only if it passes the threshold when none of them does, which may happen anywhere in the log.
 */
import { numbersOf } from '../../columns/column.ts';
import type { Column, Table } from '../../columns/column.ts';
import { DIMENSIONS, unitOf } from '../../columns/sensors.ts';
import { mentions } from '../../headings/heading.ts';
import { Slot } from '../../samples/block.ts';
import type { Field } from '../../samples/scan-plan.ts';
import type { Unit } from '../../values/units.ts';
import { vibrationColumns } from './channel-columns.ts';
import { windingColumns } from './winding-columns.ts';

/** The lowest threshold that the criteria set for each role that several sensors share, in °C and g. */
export interface Thresholds {
  readonly temperature?: number;
  readonly vibration?: number;
}

const CONTESTS = { temperature: windingColumns, vibration: vibrationColumns };

const FEWEST_STILL_ROWS = 50;

/** The value of a column that is a limit or a set point. Such a column keeps one value, which no measurement does. */
function setValueOf(column: Column, { scale, offset }: Unit): number | null {
  const values = numbersOf(column);
  const [first] = values;
  const standsStill = values.length >= FEWEST_STILL_ROWS && values.every((value) => value === first);
  return first !== undefined && (standsStill || mentions(column, 'notReading')) ? first * scale + offset : null;
}

/** The fields of the rivals, in the slots after those of `fields`, which are a log's channels. */
export function rivalFields(table: Table, fields: readonly Field[], thresholds: Thresholds): Field[] {
  const rivals = (['temperature', 'vibration'] as const).flatMap((role) => {
    const threshold = thresholds[role];
    if (threshold === undefined) return [];
    const contest = CONTESTS[role](table);
    const winners = new Set(contest.winners.map(({ index }) => index));
    const judged = fields.filter(({ kind, column }) => kind === 'sensor' && winners.has(column));
    const [first] = judged;
    if (first === undefined) return [];
    const shared = { role, threshold, judged: judged.map(({ header, slot }) => ({ header, slot })) };
    return contest.rivals.map((column) => {
      const stated = unitOf(table, column, DIMENSIONS[role]);
      const unit = stated?.dimension === DIMENSIONS[role] ? stated : first.unit!;
      const rival = { ...shared, setValue: setValueOf(column, unit) };
      return { column: column.index, header: column.header, mark: first.mark, unit, rival };
    });
  });
  return rivals.map((field, index) => ({ ...field, kind: 'sensor', slot: Slot.FirstChannel + fields.length + index }));
}
