import { groupBy } from '@motorlife/domain';
import { canonical } from '@motorlife/evidence';
import { tidy } from '@motorlife/messages';
import type { EventRow, RecordRow } from '../../schema/records.ts';

export type Row = RecordRow | EventRow;

/** What a row says of whose life, and how it went. An event's blank time was filled in when it was stored. */
export function lifeOf(row: Row): string {
  if ('event' in row) return JSON.stringify([row.event, row.moment === null ? row.time : null, row.until, row.channel]);
  return JSON.stringify([tidy(row.time), row.status, row.start && tidy(row.start), row.count]);
}

const identityOf = (row: Row): string => JSON.stringify([row.motorSerial, lifeOf(row)]);
const wholeOf = (row: Row): string =>
  canonical([identityOf(row), row.mode, 'event' in row ? null : [row.temperature, row.entry, row.attributes]]);

/** Finds the rows of an earlier version of a table in a later one. Both lists are as the files were read, in order. */
export class RowFinder {
  private readonly ways;
  private readonly byPosition: ReadonlyMap<number, Row>;

  constructor(
    earlier: readonly Row[],
    later: readonly Row[],
    private readonly hasGrown: boolean,
  ) {
    const wayOf = (keyOf: (row: Row) => string | null) => ({
      keyOf,
      earlier: groupBy(earlier, keyOf),
      later: groupBy(later, keyOf),
    });
    this.ways = { whole: wayOf(wholeOf), identity: wayOf(identityOf), serial: wayOf((row) => row.motorSerial) };
    this.byPosition = new Map(later.map((row) => [row.position, row]));
  }

  /** @param latest the row as people have made it */
  find(first: Row, latest: Row): Row | undefined {
    const inPlace = this.hasGrown ? this.byPosition.get(first.position) : undefined;
    if (inPlace && identityOf(inPlace) === identityOf(first)) return inPlace;
    const { whole, identity, serial } = this.ways;
    for (const { keyOf, earlier, later } of [whole, identity]) {
      const twins = earlier.get(keyOf(first)) ?? [];
      const twinsNow = later.get(keyOf(first)) ?? [];
      // Of equal rows that have become fewer, nobody can tell which are left.
      if (twinsNow.length >= twins.length) return twinsNow[twins.findIndex((twin) => twin.position === first.position)];
    }
    const mended = identity.earlier.has(identityOf(latest)) ? [] : (identity.later.get(identityOf(latest)) ?? []);
    if (mended.length === 1) return mended[0];
    const isOneOfSerial = [serial.earlier, serial.later].every((rows) => rows.get(first.motorSerial)?.length === 1);
    if (first.motorSerial !== null && isOneOfSerial) return serial.later.get(first.motorSerial)![0];
    // A last line that was half written has been finished.
    return inPlace?.line === first.line ? inPlace : undefined;
  }
}
