import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { mutate } from '../../shared/api/request.ts';
import { changedFrom } from '../../shared/forms/draft.ts';
import { ReasonField, TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { numberText } from '../../shared/forms/numbers.ts';
import { Card } from '../../shared/parts/card.tsx';
import { PagedTable } from '../../shared/parts/paged.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { actionsColumn } from '../../shared/parts/table.tsx';
import { amountIn, DASH } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import type { Dataset } from './dataset.ts';
import { datasetWords } from './words.ts';

const TestRunList = graphql(`
  query TestRunList($id: ID!, $after: String) {
    dataset(id: $id) {
      testRuns(first: 50, after: $after) {
        nodes {
          id
          bench
          temperature
          speed
          load
          motor {
            serial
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
`);
type Run = NonNullable<ResultOf<typeof TestRunList>['dataset']>['testRuns']['nodes'][number];

const UpdateRun = graphql(`
  mutation UpdateRun($id: ID!, $change: TestRunChangeInput!, $reason: String) {
    testRunUpdate(id: $id, change: $change, reason: $reason) {
      userErrors {
        message
      }
    }
  }
`);

const CONDITIONS = [
  ['temperature', '°C'],
  ['speed', 'rpm'],
  ['load', 'N·m'],
] as const;

function RunDialog({ run }: { run: Run }) {
  const send = ({ number, optional }: FormValues) =>
    mutate(UpdateRun, {
      id: run.id,
      reason: optional('reason'),
      change: changedFrom(run, {
        bench: optional('bench'),
        temperature: number('temperature'),
        speed: number('speed'),
        load: number('load'),
      }),
    });
  return (
    <FormDialog title={`${datasetWords.editRun}: ${run.motor.serial}`} note={datasetWords.runNote} send={send}>
      <div className="fields">
        <TextField name="bench" label={datasetWords.bench} defaultValue={run.bench ?? ''} data-autofocus />
        {CONDITIONS.map(([key, unit]) => (
          <NumberField key={key} name={key} label={datasetWords[key]} unit={unit} defaultValue={numberText(run[key])} />
        ))}
      </div>
      {run.temperature !== null && <ReasonField />}
    </FormDialog>
  );
}

export function TestRuns({ dataset: { id, mayWrite } }: { dataset: Dataset }) {
  const runs = usePages(TestRunList, { id }, (data) => data.dataset?.testRuns);
  const menuOf = (run: Run) => (
    <RowMenu name={run.motor.serial} actions={[{ label: datasetWords.editRun, dialog: <RunDialog run={run} /> }]} />
  );
  return (
    <Card>
      <PagedTable
        pages={runs}
        empty={commonWords.none}
        label={datasetWords.tabs.runs}
        className="compact"
        columns={[
          { head: commonWords.motor, cell: ({ motor }) => motor.serial },
          { head: datasetWords.bench, cell: ({ bench }) => bench ?? DASH },
          ...CONDITIONS.map(([key, unit]) => ({
            head: datasetWords[key],
            cell: (run: Run) => (run[key] === null ? DASH : amountIn(run[key], unit)),
            className: 'number',
          })),
          mayWrite && actionsColumn(menuOf),
        ]}
      />
    </Card>
  );
}
