import { formatCount } from '@motorlife/messages';
import { Link } from 'wouter';
import { graphql } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { Card } from '../../shared/parts/card.tsx';
import { Facts } from '../../shared/parts/facts.tsx';
import { PagedList, PagedTable } from '../../shared/parts/paged.tsx';
import { linkTo } from '../../shared/url/view.ts';
import { DASH, dotted, formatBytes, formatMoment } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { EvidenceCell, UsedRecord } from '../evidence/evidence.tsx';
import { evidenceWords } from '../evidence/words.ts';
import { ageText, EndingCell } from '../records/ending.tsx';
import { recordWords } from '../records/words.ts';
import { resultOf } from './fit.ts';
import type { Fit } from './fit.ts';
import { Reproduce } from './reproduce.tsx';
import { reviewWords } from './review-words.ts';

const FitRecords = graphql(
  `
    query FitRecords($id: ID!, $after: String) {
      fit(id: $id) {
        records(first: 50, after: $after) {
          nodes {
            ...UsedRecord
          }
          totalCount
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [UsedRecord],
);

const Amendments = graphql(`
  query Amendments($id: ID!, $after: String) {
    fit(id: $id) {
      trace {
        amendments(first: 20, after: $after) {
          nodes {
            text
            reason
            at
            actor {
              name
            }
          }
          totalCount
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  }
`);

const FitFiles = graphql(`
  query FitFiles($id: ID!, $after: String) {
    fit(id: $id) {
      trace {
        imports(first: 20, after: $after) {
          nodes {
            id
            name
            fileId
            size
          }
          totalCount
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  }
`);

export function Trace({ fit }: { fit: Fit }) {
  const words = useWords(reviewWords);
  const recordLabels = useWords(recordWords);
  const common = useWords(commonWords);
  const { evidence } = useWords(evidenceWords);
  const { id, dataset, trace } = fit;
  const records = usePages(FitRecords, { id }, (data) => data.fit?.records);
  const amendments = usePages(Amendments, { id }, (data) => data.fit?.trace.amendments);
  const files = usePages(FitFiles, { id }, (data) => data.fit?.trace.imports);
  const criteria = resultOf(fit).provenance.settings.failure_criteria;
  return (
    <>
      <div className="columns">
        <Card title={words.provenance} actions={<Link href={linkTo('/audit', { fit: id })}>{words.entries}</Link>}>
          <Facts
            facts={[
              [words.author, dotted(trace.author.name, trace.author.tokenName)],
              [words.engine, `Motorlife ${fit.engineVersion}`],
              [words.version, String(fit.datasetVersion)],
              [words.digest, <code className="hash">{fit.recordsDigest}</code>],
              [words.checkpoint, trace.checkpoint && <code className="hash">{trace.checkpoint}</code>],
            ]}
          />
        </Card>
        <Reproduce id={id} />
      </div>
      <Card title={words.amendments}>
        <PagedList pages={amendments} empty={words.noAmendments}>
          {({ text, reason, at, actor }) => (
            <>
              {text}
              {reason && (
                <>
                  {' '}
                  · <q>{reason}</q>
                </>
              )}
              <small>
                {actor.name} · {formatMoment(at)}
              </small>
            </>
          )}
        </PagedList>
      </Card>
      <Card title={records.data && words.records(records.data.totalCount)}>
        <PagedTable
          pages={records}
          empty={null}
          label={evidence}
          columns={[
            { head: common.motor, cell: ({ motorSerial }) => motorSerial ?? DASH },
            { head: common.status, cell: (record) => <EndingCell {...record} /> },
            { head: recordLabels.age, cell: (record) => ageText(record, fit.timeUnit), className: 'number' },
            { head: recordLabels.count, cell: ({ count }) => formatCount(count), className: 'number' },
            {
              head: evidence,
              cell: (record) => <EvidenceCell record={record} criteria={criteria} datasetId={dataset.id} />,
            },
          ]}
        />
      </Card>
      <Card title={words.files}>
        <PagedList pages={files} empty={words.noFiles}>
          {({ name, fileId, size }) => (
            <>
              <a href={`/files/${fileId}`}>{name}</a> <span className="muted">{formatBytes(size)}</span>
              <small className="hash">SHA-256 {fileId}</small>
            </>
          )}
        </PagedList>
      </Card>
    </>
  );
}
