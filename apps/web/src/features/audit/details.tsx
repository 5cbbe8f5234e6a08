import { graphql } from '../../shared/api/graphql.ts';
import { NEVER_STALE, useGraphQuery } from '../../shared/api/queries.ts';
import { Fold } from '../../shared/forms/fields.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { auditWords } from './words.ts';

const EntryDetails = graphql(`
  query EntryDetails($sequence: Float!) {
    auditEntry(sequence: $sequence) {
      details {
        subject
        changes
      }
      recordCount
      recordsDigest
      checkpoint
      line
    }
  }
`);

/** The server words this many of an entry's rows. */
const TOLD_ROWS = 20;

/** Indents a line of the trail, whose two members are JSON texts themselves. A damaged one stays as it is. */
function indented(line: string): string {
  try {
    const { hash, entry, details } = JSON.parse(line) as Record<'hash' | 'entry' | 'details', string>;
    return JSON.stringify({ hash, entry: JSON.parse(entry), details: JSON.parse(details) }, null, 2);
  } catch {
    return line;
  }
}

/** What an entry changed, in words, and under a fold as it is stored. */
export function Details({ sequence }: { sequence: number }) {
  const query = useGraphQuery(EntryDetails, { sequence }, NEVER_STALE);
  return (
    <div className="group stack tight small">
      <Loaded query={query} height={60}>
        {({ auditEntry: entry }) =>
          entry && (
            <>
              {entry.details.map(({ subject, changes }, index) => (
                <div key={index}>
                  <b>{subject}</b>
                  <ul className="changes">
                    {changes.map((change, index) => (
                      <li key={index}>{change}</li>
                    ))}
                  </ul>
                </div>
              ))}
              {entry.recordsDigest && <p>{auditWords.digestOnly(entry.recordCount)}</p>}
              {!entry.recordsDigest && entry.details.length === 0 && <p>{auditWords.noDetails}</p>}
              {!entry.recordsDigest && entry.recordCount > TOLD_ROWS && <p>{auditWords.firstRows}</p>}
              <Fold title={auditWords.raw} isInUse={false}>
                <p className="muted">
                  {auditWords.checkpoint} <code className="hash">{entry.checkpoint}</code>
                </p>
                <pre className="raw" tabIndex={0}>
                  {indented(entry.line)}
                </pre>
              </Fold>
            </>
          )
        }
      </Loaded>
    </div>
  );
}
