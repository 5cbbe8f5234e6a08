import { graphql } from '../../shared/api/graphql.ts';
import type { ResultOf } from '../../shared/api/graphql.ts';
import { Table } from '../../shared/parts/table.tsx';
import { DASH } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { auditWords } from './words.ts';

export const Entry = graphql(`
  fragment Entry on AuditEntry {
    sequence
    at
    action
    reason
    checkpoint
    actor {
      id
      name
      tokenName
    }
    design {
      id
      name
    }
    dataset {
      id
      name
      timeUnit
    }
    fit {
      id
    }
    recordCount
    recordsDigest
    records(first: 20) {
      type
      before
      after
    }
  }
`);
export type Entry = ResultOf<typeof Entry>;
export type Fields = Readonly<Record<string, unknown>>;

/** A design's entry holds all its requirements in one field. Each is shown as a record of its own. */
function withRequirementsApart(record: Entry['records'][number]): Entry['records'] {
  const { requirements: old, ...before } = (record.before ?? {}) as Fields;
  const { requirements: now, ...after } = (record.after ?? {}) as Fields;
  const [olds, nows] = [old, now].map((list) => new Map(((list ?? []) as Fields[]).map((one) => [one.id, one])));
  const ids = new Set([...olds!.keys(), ...nows!.keys()]);
  const requirements = [...ids].map((id) => ({ type: 'requirement', before: olds!.get(id), after: nows!.get(id) }));
  return [{ ...record, before, after }, ...requirements];
}

/** The fields that differ, under the names that the hashed text has for them. */
function differencesOf({ records, dataset }: Entry) {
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
  function shown(field: string, value: unknown): string {
    if (value === null || value === undefined) return DASH;
    return typeof value === 'string' ? value : JSON.stringify(value) + (units[field] ? ` ${units[field]}` : '');
  }
  return records.flatMap(withRequirementsApart).flatMap(({ type, before, after }) => {
    const old = (before ?? {}) as Fields;
    const now = (after ?? {}) as Fields;
    return Object.keys({ ...old, ...now }).flatMap((key) => {
      const field = `${type}.${key}`;
      const row = { field, before: shown(field, old[key]), after: shown(field, now[key]) };
      return row.before === row.after ? [] : row;
    });
  });
}

export function Details({ entry }: { entry: Entry }) {
  const words = useWords(auditWords);
  const { records, recordCount, recordsDigest, checkpoint } = entry;
  const rows = differencesOf(entry);
  const code = (text: string) => <code className="hash">{text}</code>;
  return (
    <div className="group stack tight small">
      {rows.length > 0 && (
        <Table
          label={words.details}
          className="compact"
          rows={rows}
          columns={[
            { head: words.field, cell: ({ field }) => <code className="muted">{field}</code> },
            { head: words.before, cell: ({ before }) => code(before) },
            { head: words.after, cell: ({ after }) => code(after) },
          ]}
        />
      )}
      {recordsDigest ? (
        <p>
          {words.digestOnly(recordCount)} {code(recordsDigest)}
        </p>
      ) : (
        rows.length === 0 && <p>{words.unchanged}</p>
      )}
      {!recordsDigest && records.length < recordCount && <p>{words.firstRows(records.length, recordCount)}</p>}
      <p className="muted">
        {words.checkpoint} {code(checkpoint)}
      </p>
    </div>
  );
}
