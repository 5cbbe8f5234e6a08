import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { graphql } from '../../shared/api/graphql.ts';
import type { ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { useDialog } from '../../shared/forms/dialog.tsx';
import { Paged } from '../../shared/parts/loaded.tsx';
import { Refused } from '../../shared/parts/message.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { Card } from '../../shared/parts/page.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { actionsColumn, Table } from '../../shared/parts/table.tsx';
import { linkTo, useView } from '../../shared/url/view.ts';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { useDesignColour } from '../designs/catalog/catalog.ts';
import { EvidenceCell, UsedRecord } from '../evidence/evidence.tsx';
import { evidenceWords } from '../evidence/words.ts';
import { ageText, EndingCell } from '../records/ending.tsx';
import { laneColumn } from '../records/timeline.tsx';
import { recordWords } from '../records/words.ts';
import { resultWords } from '../results/words.ts';
import { CriteriaBar } from './criteria-bar.tsx';
import { useJudging } from './dataset.ts';
import type { Dataset } from './dataset.ts';
import { useMarkActions } from './event-dialog.tsx';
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
  const words = useWords(datasetWords);
  return record ? (
    <EndingCell {...record} />
  ) : (
    <Tag tone={failure ? 'bad' : 'warn'}>{failure ? words.notJudged : words.atZero}</Tag>
  );
}

/** A log's ages are in hours, whatever the dataset's unit. */
export function Motors({ dataset }: { dataset: Dataset }) {
  const words = useWords(datasetWords);
  const recordLabels = useWords(recordWords);
  const common = useWords(commonWords);
  const { evidence } = useWords(evidenceWords);
  const result = useWords(resultWords);
  const { criteria, settings } = useJudging(dataset);
  const motors = usePages(LoggedMotors, { id: dataset.id, settings }, (data) => data.dataset?.loggedMotors);
  const colour = useDesignColour(dataset.design.id);
  const [dialog, open] = useDialog();
  const markActions = useMarkActions(dataset, open);
  const tried = useView().get('criteria');
  const linkOf = ({ serial }: LoggedMotor) => linkTo(`/datasets/${dataset.id}`, { motor: serial, criteria: tried });
  const nameOf = (motor: LoggedMotor) => (
    <span className="row">
      <Link href={linkOf(motor)}>{motor.serial}</Link>
      {motor.warnings.length > 0 && <Tag tone="warn">{result.warnings(motor.warnings.length)}</Tag>}
    </span>
  );
  const evidenceOf = ({ record }: LoggedMotor) =>
    record && <EvidenceCell record={record} criteria={criteria} datasetId={dataset.id} />;
  const menuOf = (motor: LoggedMotor) => (
    <RowMenu
      name={motor.serial}
      actions={[
        [words.showChannels, () => navigate(linkOf(motor))],
        ...markActions(motor.serial, motor.record?.evidence?.channel),
      ]}
    />
  );
  return (
    <Card>
      <CriteriaBar dataset={dataset} />
      <Paged pages={motors} empty={null}>
        {(nodes) => (
          <>
            <Refused error={nodes.find(({ failure }) => failure)?.failure} />
            <Table
              label={words.tabs.motors}
              rows={nodes}
              columns={[
                { head: common.motor, cell: nameOf },
                { head: common.status, cell: (motor) => <Outcome motor={motor} /> },
                { head: recordLabels.age, cell: ({ record }) => record && ageText(record, 'h'), className: 'number' },
                laneColumn(nodes, ({ record }) => record, 'h', colour),
                { head: evidence, cell: evidenceOf, className: 'roomy' },
                actionsColumn(menuOf),
              ]}
            />
          </>
        )}
      </Paged>
      {dialog}
    </Card>
  );
}
