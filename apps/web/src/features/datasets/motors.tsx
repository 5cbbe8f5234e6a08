import { Link } from 'wouter';
import { restingOn } from '../../shared/api/follows.ts';
import { usePages } from '../../shared/api/pages.ts';
import { Card } from '../../shared/parts/card.tsx';
import { ErrorNotice, Tag } from '../../shared/parts/notice.tsx';
import { Paged } from '../../shared/parts/paged.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { actionsColumn, Table } from '../../shared/parts/table.tsx';
import { linkTo, useView } from '../../shared/url/view.ts';
import { commonWords } from '../../shared/words/words.ts';
import { useDesignColour } from '../designs/catalog/marker.tsx';
import { EvidenceCell } from '../evidence/evidence.tsx';
import { evidenceWords } from '../evidence/words.ts';
import { ageText, EndingCell, laneColumn } from '../records/ending.tsx';
import { recordWords } from '../records/words.ts';
import { CriteriaBar } from './criteria-bar.tsx';
import { useJudging, type Dataset } from './dataset.ts';
import { LoggedMotors, type LoggedMotor } from './logged-motor.ts';
import { markActions } from './mark-actions.tsx';
import { SuspectsNotice, useSuspects } from './suspects.tsx';
import { datasetWords } from './words.ts';

export function Outcome({ motor: { record, isRemoved, failure, warnings } }: { motor: LoggedMotor }) {
  if (record) return <EndingCell {...record} isRemoved={isRemoved} />;
  if (failure) return <Tag tone="bad">{datasetWords.notJudged}</Tag>;
  const hasFailed = warnings.some(({ code }) => code === 'dead_on_arrival');
  return <Tag tone="warn">{hasFailed ? datasetWords.failedAtZero : datasetWords.neverRan}</Tag>;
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
  const suspects = useSuspects(dataset, motors.isSuccess && !motors.isFetching);
  const suspectSerials = new Set(suspects.serials);
  const linkOf = (serial: string) => linkTo(`/datasets/${dataset.id}`, { motor: serial, criteria: triedCriteria });
  const nameOf = (motor: LoggedMotor) => (
    <span className="row">
      <Link href={linkOf(motor.serial)}>{motor.serial}</Link>
      {suspectSerials.has(motor.serial) && <Tag tone="warn">{datasetWords.suspect}</Tag>}
      {motor.warnings.length > 0 && <Tag tone="warn">{commonWords.warnings(motor.warnings.length)}</Tag>}
    </span>
  );
  const evidenceOf = ({ record }: LoggedMotor) =>
    record && <EvidenceCell record={record} criteria={criteria} datasetId={dataset.id} />;
  const menuOf = (motor: LoggedMotor) => (
    <RowMenu
      name={motor.serial}
      actions={[{ label: datasetWords.showChannels, href: linkOf(motor.serial) }, ...markActions(dataset, motor)]}
    />
  );
  return (
    <Card>
      <CriteriaBar dataset={dataset} />
      <Paged pages={motors} empty={null}>
        {(nodes) => (
          <>
            <ErrorNotice error={nodes.find(({ failure }) => failure)?.failure} />
            <SuspectsNotice suspects={suspects} linkOf={linkOf} />
            <Table
              label={datasetWords.tabs.motors}
              rows={nodes}
              columns={[
                { head: commonWords.motor, cell: nameOf },
                { head: commonWords.status, cell: (motor) => <Outcome motor={motor} />, className: 'outcome' },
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
