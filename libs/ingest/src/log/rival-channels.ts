/**
 * A column that could be a judged sensor, and is not taken for one, is scanned beside the judged ones. It changes the
 * result only if it passes the threshold when none of them does, which may happen anywhere in the log.
 */
import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { numbersOf } from '../columns/column.ts';
import type { Column } from '../columns/column.ts';
import { mentions } from '../columns/heading.ts';
import { DIMENSIONS, unitOf, vibrationColumns } from '../columns/sensors.ts';
import { windingColumns } from '../columns/winding-columns.ts';
import type { Table } from '../table.ts';
import type { Unit } from '../values/units.ts';
import { Slot } from './scan-plan.ts';
import type { Block, Field, ScanPlan } from './scan-plan.ts';

/** The lowest threshold that the criteria set for each role that several sensors share, in °C and g. */
export interface Thresholds {
  readonly temperature?: number;
  readonly vibration?: number;
}

const ROLES = {
  // Above `highest`, a number is a sensor's fault, as it is for the judged channels.
  temperature: { contest: windingColumns, unit: '°C', highest: 500 },
  vibration: { contest: vibrationColumns, unit: 'g', highest: 1000 },
} as const;

const FEWEST_STILL_ROWS = 50;

/** A limit or a set point above the threshold stays where it is, as no measurement does. */
function setValueOf(column: Column, { scale, offset }: Unit): number | null {
  const values = numbersOf(column);
  const [first] = values;
  const standsStill = values.length >= FEWEST_STILL_ROWS && values.every((value) => value === first);
  return first !== undefined && (standsStill || mentions(column, 'notReading')) ? first * scale + offset : null;
}

/** @param firstSlot the first slot that the fields leave free */
export function rivalFields(
  table: Table,
  fields: readonly Field[],
  firstSlot: number,
  thresholds: Thresholds,
): Field[] {
  const rivals = (['temperature', 'vibration'] as const).flatMap((role) => {
    const threshold = thresholds[role];
    if (threshold === undefined) return [];
    const contest = ROLES[role].contest(table);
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
  return rivals.map((field, index) => ({ ...field, kind: 'sensor', slot: firstSlot + index }));
}

/** The question raised by the first sample in which a rival is over its threshold, and no judged channel is. */
export function rivalOverThreshold(plan: ScanPlan, { values, samples, labels }: Block): Message | null {
  const { file, width, strands = [] } = plan;
  let first: { at: number; question: Message } | undefined;
  for (const { header, slot, strand, rival } of plan.fields) {
    if (rival === undefined) continue;
    const { role, threshold, judged, setValue } = rival;
    const { unit, highest } = ROLES[role];
    const isOver = (value: number) => value > threshold && value <= highest;
    for (let at = 0; at < (first?.at ?? samples * width); at += width) {
      const value = values[at + slot]!;
      if (!isOver(value) || (setValue !== null && Math.abs(value - setValue) < 1e-6)) continue;
      const label = values[at + Slot.Label]!;
      // The strands share their slots, and take turns among the labels.
      if (strand !== undefined && label % strands.length !== strand) continue;
      if (!labels[label]!.kept || judged.some((one) => isOver(values[at + one.slot]!))) continue;
      const place = { file, line: values[at + Slot.Line]!, column: header };
      const reading = { value: Number(value.toPrecision(6)), unit, threshold };
      const headers = judged.map((one) => one.header);
      first = { at, question: message('possible_channel', { ...place, ...reading, role, judged: headers }) };
    }
  }
  return first?.question ?? null;
}
