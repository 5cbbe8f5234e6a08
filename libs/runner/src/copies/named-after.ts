import type { LifeRecord, RecordSet } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { groupBy } from '../collections/group-by.ts';
import { serialKey, serialsOf } from './serials.ts';

/** `M1` for `M1_log` and for `M1 reduced`. */
const withoutLastWord = (name: string): string => name.replace(/(?<=\d)[-_ .]+\p{L}{3,}$/u, '');

/** A log that was thinned or rounded still ends, or fails, at about the same age. */
const endAlike = (one: LifeRecord, other: LifeRecord): boolean =>
  one.status === other.status && Math.abs(one.time / other.time - 1) < 0.1;

/**
 * Stops at a log whose file is named after a motor that has a record already, in a table or from another log: it has no
 * row in common with those, and yet may be that motor's.
 */
export function checkNamedAfter(set: RecordSet): void {
  const logs = new Set(
    set.inputs
      .filter(({ kind, columns }) => kind === 'log' && !columns.some(({ role }) => role === 'motor'))
      .map(({ name }) => name),
  );
  const isLogged = ({ origin }: LifeRecord) => logs.has(origin?.name ?? '');
  const extended = set.records.filter((record) => isLogged(record) && withoutLastWord(record.motor!) !== record.motor);
  if (extended.length === 0) return;
  const serials = new Set(serialsOf(set));
  const bySerial = groupBy(
    set.records.filter(({ motor }) => serials.has(motor ?? '')),
    ({ motor }) => serialKey(motor!),
  );
  for (const record of extended) {
    const others = bySerial.get(serialKey(withoutLastWord(record.motor!))) ?? [];
    const other = others.find((one) => !isLogged(one) || endAlike(one, record));
    if (other) throw refusal('files_alike', { file: record.origin!.name, other: other.origin!.name });
  }
}
