import type { Place } from '@motorlife/evidence';
import { serialKey } from '@motorlife/runner';
import { and, isNotNull, not, sql, type SQLWrapper } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import type { ImportRow } from '../../schema/imports.ts';
import { failureRecords } from '../../schema/records.ts';
import { isAt, validIn } from './validity.ts';

/** What is left of a serial whatever its case, in any locale of the database. It narrows the search; `serialKey` decides. */
const outline = (serial: SQLWrapper) =>
  sql`ltrim(lower(regexp_replace(normalize(${serial}, NFKC), '[^ -~]', '', 'g') collate "C"), '0')`;

/** Holds for every record of one of these motors, in any spelling, and for a few more. */
export function mayBeAmong(serials: readonly (string | null)[]) {
  const { motorSerial } = failureRecords;
  const asked = sql`select ${outline(sql`serial`)} from json_array_elements_text(${JSON.stringify(serials)}::text::json) serial`;
  return and(isNotNull(motorSerial), sql`${outline(motorSerial)} in (${asked})`);
}

/**
 * Refuses a serial that differs from another motor's only in its letters' case or width, since it most likely is that
 * motor. `renamed` is the record that gets the serial, if it is stored already.
 */
export async function checkSpellings(
  database: Sql,
  dataset: DatasetRow,
  serials: readonly (string | null)[],
  logs: readonly ImportRow[],
  fieldAt: (index: number) => string,
  renamed?: Place,
): Promise<void> {
  const { motorSerial } = failureRecords;
  const isAlike = mayBeAmong(serials);
  const alike = await database
    .selectDistinct({ serial: motorSerial })
    .from(failureRecords)
    .where(and(validIn(failureRecords, dataset), isAlike, renamed && not(sql`(${isAt(failureRecords, renamed)})`)));
  const others = [...alike.map(({ serial }) => serial!), ...logs.flatMap(({ log }) => log!.motors)];
  const spellings = new Map(others.map((serial) => [serialKey(serial), serial]));
  for (const [index, motor] of serials.entries()) {
    if (motor === null) continue;
    const other = spellings.get(serialKey(motor)) ?? motor;
    if (other !== motor) throw refusalOf(fieldAt(index), 'motor_spelled_otherwise', { motor, other });
    spellings.set(serialKey(motor), motor);
  }
}
