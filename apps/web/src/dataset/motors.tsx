import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { More } from '../api/fragments.ts';
import { graphql } from '../api/graphql.ts';
import type { ResultOf } from '../api/graphql.ts';
import { usePages } from '../api/pages.ts';
import { useDesignColour } from '../designs/catalog.ts';
import { EvidenceCell, UsedRecord } from '../evidence/evidence.tsx';
import { evidenceWords } from '../evidence/words.ts';
import { useDialog } from '../forms/dialog.tsx';
import { Paged } from '../parts/loaded.tsx';
import { Refused } from '../parts/message.tsx';
import { Tag } from '../parts/notice.tsx';
import { Card } from '../parts/page.tsx';
import { ageText, EndingCell, laneColumn } from '../parts/record-parts.tsx';
import { RowMenu } from '../parts/row-menu.tsx';
import { actionsColumn, Table } from '../parts/table.tsx';
import { resultWords } from '../result/words.ts';
import { useWords } from '../shell/language.ts';
import { linkTo, useView } from '../shell/url.ts';
import { commonWords } from '../shell/words.ts';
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
            ...More
          }
        }
      }
    }
  `,
  [UsedRecord, More],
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
  const [words, common, { evidence }, result] = [
    useWords(datasetWords),
    useWords(commonWords),
    useWords(evidenceWords),
    useWords(resultWords),
  ];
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
                { head: words.age, cell: ({ record }) => record && ageText(record, 'h'), className: 'number' },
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
