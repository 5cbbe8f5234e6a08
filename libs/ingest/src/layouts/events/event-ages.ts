import type { ColumnUse } from '@motorlife/domain';
import { refusal, type Message } from '@motorlife/messages';
import { ageUnitOf } from '../../columns/ages.ts';
import { cellOf, headersOf, placeOf, type Column, type Table } from '../../columns/column.ts';
import { numberReader } from '../../columns/number-reader.ts';
import type { Row } from '../../rows/layout.ts';
import { roughQuantity } from '../../values/numbers.ts';
import { convert, unit } from '../../values/units.ts';

/** An age above 0 that was taken for hours, since neither a header nor its cell names a unit. */
export interface BareAge {
  readonly file: string;
  readonly line: number;
  readonly column: string;
  readonly motor: string;
  readonly value: number;
  /** Whether it ends a span, which may be meant to reach far past the log. */
  readonly isUntil: boolean;
}

type AgeColumns = Record<'time' | 'until', Column | undefined>;

/** Reads the events' ages in hours, and gathers the `bare` ones. An empty cell, and a missing column, give null. */
export async function eventAges(table: Table, { time, until }: AgeColumns, warnings: Message[]) {
  const bare: BareAge[] = [];
  const columns: ColumnUse[] = [];

  async function readerOf(column: Column | undefined, partner: Column | undefined) {
    if (column === undefined) return () => null;
    // In `time [min], until`, the unit is that of both ends.
    const stated = ageUnitOf(table, column) ?? (partner && ageUnitOf(table, partner));
    const columnUnit = stated ?? unit('h');
    if (columnUnit.dimension !== 'duration')
      throw refusal('not_events', { file: table.file, columns: headersOf(table.columns) });
    columns.push({ role: 'time', header: column.header, unit: columnUnit.symbol });
    const readNumber = await numberReader(table, column, columnUnit, warnings);
    return (row: Row, motor: string): number | null => {
      const value = readNumber(row);
      if (value === null) return null;
      const place = placeOf(table, row, column);
      if (value < 0) throw refusal('negative_time', { ...place, value: String(value) });
      const quantity = roughQuantity(cellOf(row, column));
      const isBare = !stated && quantity !== undefined && !quantity.unit;
      if (isBare && value > 0) bare.push({ ...place, motor, value, isUntil: column === until });
      return convert(value, columnUnit, unit('h'));
    };
  }

  const readTime = await readerOf(time, until);
  const readUntil = await readerOf(until, time);
  const read = (row: Row, motor: string) => ({ time: readTime(row, motor), until: readUntil(row, motor) });
  return { read, bare, columns };
}
