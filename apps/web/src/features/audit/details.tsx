import { Table } from '../../shared/parts/table.tsx';
import { differencesOf } from './differences.ts';
import type { Entry } from './entry-fields.ts';
import { auditWords } from './words.ts';

export function Details({ entry }: { entry: Entry }) {
  const { records, recordCount, recordsDigest, checkpoint } = entry;
  const rows = differencesOf(entry);
  const code = (text: string) => <code className="hash">{text}</code>;
  return (
    <div className="group stack tight small">
      {rows.length > 0 && (
        <Table
          label={auditWords.details}
          className="compact"
          rows={rows}
          columns={[
            { head: auditWords.field, cell: ({ field }) => <code className="muted">{field}</code> },
            { head: auditWords.before, cell: ({ before }) => code(before) },
            { head: auditWords.after, cell: ({ after }) => code(after) },
          ]}
        />
      )}
      {recordsDigest && (
        <p>
          {auditWords.digestOnly(recordCount)} {code(recordsDigest)}
        </p>
      )}
      {!recordsDigest && rows.length === 0 && <p>{auditWords.unchanged}</p>}
      {!recordsDigest && records.length < recordCount && <p>{auditWords.firstRows(records.length, recordCount)}</p>}
      <p className="muted">
        {auditWords.checkpoint} {code(checkpoint)}
      </p>
    </div>
  );
}
