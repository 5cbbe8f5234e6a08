import { Table } from '../../shared/parts/table.tsx';
import { useWords } from '../../shared/words/language.ts';
import { differencesOf } from './differences.ts';
import type { Entry } from './entry-fields.ts';
import { auditWords } from './words.ts';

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
      {recordsDigest && (
        <p>
          {words.digestOnly(recordCount)} {code(recordsDigest)}
        </p>
      )}
      {!recordsDigest && rows.length === 0 && <p>{words.unchanged}</p>}
      {!recordsDigest && records.length < recordCount && <p>{words.firstRows(records.length, recordCount)}</p>}
      <p className="muted">
        {words.checkpoint} {code(checkpoint)}
      </p>
    </div>
  );
}
