import { Link } from 'wouter';
import { restingOn } from '../../shared/api/follows.ts';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { Card } from '../../shared/parts/card.tsx';
import { ErrorNotice, Tag } from '../../shared/parts/notice.tsx';
import { Paged } from '../../shared/parts/paged.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { actionsColumn, Table } from '../../shared/parts/table.tsx';
import { linkTo, useView } from '../../shared/url/view.ts';
import { commonWords } from '../../shared/words/words.ts';
import { useDesignColour } from '../designs/catalog/marker.tsx';
import { EvidenceCell, UsedRecord } from '../evidence/evidence.tsx';
import { evidenceWords } from '../evidence/words.ts';
import { ageText, EndingCell, laneColumn } from '../records/ending.tsx';
import { recordWords } from '../records/words.ts';
import { CriteriaBar } from './criteria-bar.tsx';
import { useJudging, type Dataset } from './dataset.ts';
import { markActions } from './event-dialog.tsx';
import { datasetWords } from './words.ts';

export const LoggedMotors = graphql(
  `
    query LoggedMotors($id: ID!, $settings: AnalysisSettingsInput, $serial: String, $after: String) {
      dataset(id: $id) {
        loggedMotors(first: 25, after: $after, settings: $settings, serial: $serial) {
          nodes {
            serial
            record {
              ...UsedRecord
            }
            failure {
              message
            }
            warnings {
              message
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
  `,
  [UsedRecord],
);
type LoggedMotor = NonNullable<ResultOf<typeof LoggedMotors>['dataset']>['loggedMotors']['nodes'][number];

export function Outcome({ motor: { record, failure } }: { motor: LoggedMotor }) {
  if (record) return <EndingCell {...record} />;
  return failure ? <Tag tone="bad">{datasetWords.notJudged}</Tag> : <Tag tone="warn">{datasetWords.atZero}</Tag>;
}

/** Lists the logged motors. A log's ages are in hours, whatever the dataset's unit. */
export function Motors({ dataset }: { dataset: Dataset }) {
  const { criteria, settings } = useJudging(dataset);
  const motors = usePages(
    LoggedMotors,
    { id: dataset.id, settings },
    (data) => data.dataset?.loggedMotors,
    restingOn(dataset.version),
  );
  const colour = useDesignColour(dataset.design.id);
  const triedCriteria = useView().get('criteria');
  const linkOf = ({ serial }: LoggedMotor) =>
    linkTo(`/datasets/${dataset.id}`, { motor: serial, criteria: triedCriteria });
  const nameOf = (motor: LoggedMotor) => (
    <span className="row">
      <Link href={linkOf(motor)}>{motor.serial}</Link>
      {motor.warnings.length > 0 && <Tag tone="warn">{commonWords.warnings(motor.warnings.length)}</Tag>}
    </span>
  );
  const evidenceOf = ({ record }: LoggedMotor) =>
    record && <EvidenceCell record={record} criteria={criteria} datasetId={dataset.id} />;
  const menuOf = (motor: LoggedMotor) => (
    <RowMenu
      name={motor.serial}
      actions={[
        { label: datasetWords.showChannels, href: linkOf(motor) },
        ...markActions(dataset, motor.serial, motor.record?.evidence?.channel),
      ]}
    />
  );
  return (
    <Card>
      <CriteriaBar dataset={dataset} />
      <Paged pages={motors} empty={null}>
        {(nodes) => (
          <>
            <ErrorNotice error={nodes.find(({ failure }) => failure)?.failure} />
            <Table
              label={datasetWords.tabs.motors}
              rows={nodes}
              columns={[
                { head: commonWords.motor, cell: nameOf },
                { head: commonWords.status, cell: (motor) => <Outcome motor={motor} /> },
                { head: recordWords.age, cell: ({ record }) => record && ageText(record, 'h'), className: 'number' },
                laneColumn(nodes, ({ record }) => record, 'h', colour),
                { head: evidenceWords.evidence, cell: evidenceOf, className: 'roomy' },
                actionsColumn(menuOf),
              ]}
            />
          </>
        )}
      </Paged>
    </Card>
  );
}
