import { DASH } from '../../shared/words/formats.ts';
import type { Entry, Fields } from './entry-fields.ts';

type AuditRecord = Entry['records'][number];

const fieldsOf = (state: unknown) => (state ?? {}) as Fields;
const byId = (requirements: unknown) =>
  new Map(((requirements ?? []) as Fields[]).map((fields) => [fields.id, fields]));

/** A design's record holds all its requirements in one field. This makes a record of each requirement. */
function withRequirementsApart(record: AuditRecord): AuditRecord[] {
  const { requirements: listBefore, ...before } = fieldsOf(record.before);
  const { requirements: listAfter, ...after } = fieldsOf(record.after);
  const earlier = byId(listBefore);
  const later = byId(listAfter);
  const ids = new Set([...earlier.keys(), ...later.keys()]);
  const requirements = [...ids].map((id) => ({ type: 'requirement', before: earlier.get(id), after: later.get(id) }));
  return [{ ...record, before, after }, ...requirements];
}

/** The fields that an entry changed, under the names that they have in its hashed text. */
export function differencesOf({ records, dataset }: Entry) {
  const units: Readonly<Record<string, string | null | undefined>> = {
    'failure_record.time': dataset?.timeUnit,
    'failure_record.start': dataset?.timeUnit,
    'failure_record.temperature': '°C',
    'motor_event.time': 'h',
    'motor_event.until': 'h',
    'test_run.temperature': '°C',
    'test_run.speed': 'rpm',
    'test_run.load': 'N·m',
    'file.size': 'B',
    'import.size': 'B',
  };
  function textOf(field: string, value: unknown): string {
    if (value === null || value === undefined) return DASH;
    if (typeof value === 'string') return value;
    return JSON.stringify(value) + (units[field] ? ` ${units[field]}` : '');
  }
  const rows = records.flatMap(withRequirementsApart).flatMap((record) => {
    const before = fieldsOf(record.before);
    const after = fieldsOf(record.after);
    return Object.keys({ ...before, ...after }).map((key) => {
      const field = `${record.type}.${key}`;
      return { field, before: textOf(field, before[key]), after: textOf(field, after[key]) };
    });
  });
  return rows.filter(({ before, after }) => before !== after);
}
