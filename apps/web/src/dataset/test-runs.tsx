import { More } from '../api/fragments.ts';
import { graphql } from '../api/graphql.ts';
import type { ResultOf } from '../api/graphql.ts';
import { usePages } from '../api/pages.ts';
import { mutate } from '../api/request.ts';
import { changedFrom } from '../forms/changed.ts';
import { FormDialog, useDialog } from '../forms/dialog.tsx';
import type { Closes } from '../forms/dialog.tsx';
import { NumberField, ReasonField, TextField } from '../forms/fields.tsx';
import type { Typed } from '../forms/form.tsx';
import { numberText } from '../forms/numbers.ts';
import { amountIn, DASH } from '../parts/formats.ts';
import { Paged } from '../parts/loaded.tsx';
import { Card } from '../parts/page.tsx';
import { RowMenu } from '../parts/row-menu.tsx';
import { actionsColumn, Table } from '../parts/table.tsx';
import { useWords } from '../shell/language.ts';
import { commonWords } from '../shell/words.ts';
import type { Dataset } from './dataset.ts';
import { datasetWords } from './words.ts';

const TestRunList = graphql(
  `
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
            ...More
          }
        }
      }
    }
  `,
  [More],
);
type Run = NonNullable<ResultOf<typeof TestRunList>['dataset']>['testRuns']['nodes'][number];

const UpdateRun = graphql(`
  mutation UpdateRun($id: ID!, $change: TestRunChangeInput!, $reason: String) {
    testRunUpdate(id: $id, change: $change, reason: $reason) {
      userErrors {
        code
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

function RunDialog({ run, onClose }: Closes & { run: Run }) {
  const words = useWords(datasetWords);
  const send = ({ number, optional }: Typed) =>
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
    <FormDialog title={`${words.editRun}: ${run.motor.serial}`} note={words.runNote} send={send} onClose={onClose}>
      <div className="fields">
        <TextField name="bench" label={words.bench} defaultValue={run.bench ?? ''} data-autofocus />
        {CONDITIONS.map(([key, unit]) => (
          <NumberField key={key} name={key} label={words[key]} unit={unit} defaultValue={numberText(run[key])} />
        ))}
      </div>
      {run.temperature !== null && <ReasonField />}
    </FormDialog>
  );
}

export function TestRuns({ dataset: { id, mayWrite } }: { dataset: Dataset }) {
  const [words, common] = [useWords(datasetWords), useWords(commonWords)];
  const runs = usePages(TestRunList, { id }, (data) => data.dataset?.testRuns);
  const [dialog, open] = useDialog();
  const menuOf = (run: Run) => (
    <RowMenu
      name={run.motor.serial}
      actions={[[words.editRun, () => open((closes) => <RunDialog run={run} {...closes} />)]]}
    />
  );
  return (
    <Card>
      <Paged pages={runs} empty={<p className="muted">{common.none}</p>}>
        {(nodes) => (
          <Table
            label={words.tabs.runs}
            className="compact"
            rows={nodes}
            columns={[
              { head: common.motor, cell: ({ motor }) => motor.serial },
              { head: words.bench, cell: ({ bench }) => bench ?? DASH },
              ...CONDITIONS.map(([key, unit]) => ({
                head: words[key],
                cell: (run: Run) => (run[key] === null ? DASH : amountIn(run[key], unit)),
                className: 'number',
              })),
              mayWrite && actionsColumn(menuOf),
            ]}
          />
        )}
      </Paged>
      {dialog}
    </Card>
  );
}
