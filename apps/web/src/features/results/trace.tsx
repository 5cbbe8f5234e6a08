import { missionText } from '@motorlife/export/content';
import { formatBytes, formatCount } from '@motorlife/messages';
import { Link } from 'wouter';
import { graphql } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { withWording } from '../../shared/api/wording.ts';
import { Card } from '../../shared/parts/card.tsx';
import { Facts } from '../../shared/parts/facts.tsx';
import { PagedList, PagedTable } from '../../shared/parts/paged.tsx';
import { linkTo } from '../../shared/url/view.ts';
import { actorName, DASH, dotted, formatMoment } from '../../shared/words/formats.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import { commonWords } from '../../shared/words/words.ts';
import { EvidenceCell, UsedRecord } from '../evidence/evidence.tsx';
import { evidenceWords } from '../evidence/words.ts';
import { ageText, EndingCell } from '../records/ending.tsx';
import { recordWords } from '../records/words.ts';
import { resultOf, type Fit } from './fit.ts';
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
  const { id, dataset, mission, trace } = fit;
  const records = usePages(FitRecords, { id }, (data) => data.fit?.records);
  const amendments = usePages(Amendments, { id }, (data) => data.fit?.trace.amendments);
  const files = usePages(FitFiles, { id }, (data) => data.fit?.trace.imports);
  const criteria = resultOf(fit).provenance.settings.failure_criteria;
  const hasCounts = records.data?.nodes.some(({ count }) => count > 1) ?? false;
  return (
    <>
      <div className="columns">
        <Card
          title={reviewWords.provenance}
          actions={<Link href={linkTo('/audit', { fit: id })}>{reviewWords.entries}</Link>}
        >
          <Facts
            facts={[
              [
                reviewWords.author,
                dotted(actorName(trace.author.name), trace.author.id !== 'environment' && trace.author.tokenName),
              ],
              [reviewWords.engine, `Motorlife ${fit.engineVersion}`],
              [reviewWords.version, String(fit.datasetVersion)],
              [
                settingName('mission'),
                mission && <Link href={`/missions/${mission.id}`}>{missionText(mission, currentLanguage())}</Link>,
              ],
              [reviewWords.digest, <code className="hash">{fit.recordsDigest}</code>],
              [reviewWords.checkpoint, trace.checkpoint && <code className="hash">{trace.checkpoint}</code>],
            ]}
          />
        </Card>
        <Reproduce id={id} />
      </div>
      <Card title={reviewWords.amendments}>
        <PagedList pages={amendments} empty={reviewWords.noAmendments}>
          {({ text, reason, at }) => (
            <>
              {text}
              {reason && (
                <>
                  {' '}
                  · <q>{reason}</q>
                </>
              )}
              <small>{formatMoment(at)}</small>
            </>
          )}
        </PagedList>
      </Card>
      <Card title={reviewWords.records(fit.sample.units)}>
        <PagedTable
          pages={records}
          empty={null}
          label={evidenceWords.evidence}
          columns={[
            { head: commonWords.motor, cell: ({ motorSerial }) => motorSerial ?? DASH },
            { head: commonWords.status, cell: (record) => <EndingCell {...record} /> },
            { head: recordWords.age, cell: (record) => ageText(record, fit.timeUnit), className: 'number' },
            hasCounts && { head: recordWords.count, cell: ({ count }) => formatCount(count), className: 'number' },
            {
              head: evidenceWords.evidence,
              cell: (record) => <EvidenceCell record={record} criteria={criteria} datasetId={dataset.id} />,
              className: 'file-name',
            },
          ]}
        />
      </Card>
      <Card title={reviewWords.files}>
        <PagedList pages={files} empty={reviewWords.noFiles}>
          {({ name, fileId, size }) => (
            <>
              <a href={withWording(`/files/${fileId}`)}>{name}</a> <span className="muted">{formatBytes(size)}</span>
              <small className="hash">SHA-256 {fileId}</small>
            </>
          )}
        </PagedList>
      </Card>
    </>
  );
}
