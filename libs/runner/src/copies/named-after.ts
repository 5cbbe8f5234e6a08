import { groupBy, type LifeRecord, type RecordSet } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { serialKey, serialsOf } from './serials.ts';

/** `M1` for `M1_log` and for `M1 reduced`. */
const withoutLastWord = (name: string): string => name.replace(/(?<=\d)[-_ .]+\p{L}{3,}$/u, '');

/** A log that was thinned or rounded still ends, or fails, at about the same age. */
const endAlike = (first: LifeRecord, second: LifeRecord): boolean =>
  first.status === second.status && Math.abs(first.time / second.time - 1) < 0.1;

/**
 * Refuses a log whose file is named after a motor that has a record already, in a table or from another log. Comparing
 * rows cannot show it, and yet the log may be that motor's.
 */
export function checkNamedAfter(set: RecordSet): void {
  const logs = set.inputs.filter(
    ({ kind, columns }) => kind === 'log' && !columns.some(({ role }) => role === 'motor'),
  );
  const logNames = new Set(logs.map(({ name }) => name));
  const isLogged = ({ origin }: LifeRecord) => logNames.has(origin?.name ?? '');
  const extended = set.records.filter((record) => isLogged(record) && withoutLastWord(record.motor!) !== record.motor);
  if (extended.length === 0) return;
  const serials = new Set(serialsOf(set));
  const named = set.records.filter(({ motor }) => serials.has(motor ?? ''));
  const bySerial = groupBy(named, ({ motor }) => serialKey(motor!));
  for (const record of extended) {
    const others = bySerial.get(serialKey(withoutLastWord(record.motor!))) ?? [];
    const other = others.find((namesake) => !isLogged(namesake) || endAlike(namesake, record));
    if (other) throw refusal('files_alike', { file: record.origin!.name, other: other.origin!.name });
  }
}
