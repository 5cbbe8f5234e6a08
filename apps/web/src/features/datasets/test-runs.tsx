import { useState } from 'react';
import { graphql, UserError, type ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { mutate, Refusal } from '../../shared/api/request.ts';
import { changedFrom } from '../../shared/forms/draft.ts';
import { replacedBy, useEdit, type FactsOf } from '../../shared/forms/edit.ts';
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
import { demandChange } from '../records/demand-change.ts';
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

const UpdateRun = graphql(
  `
    mutation UpdateRun($id: ID!, $change: TestRunChangeInput!, $reason: String, $expected: JSON) {
      testRunUpdate(id: $id, change: $change, reason: $reason, expected: $expected) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

const CONDITIONS = [
  ['temperature', '°C'],
  ['speed', 'rpm'],
  ['load', 'N·m'],
] as const;

const runFacts: FactsOf<Run> = (run) => [
  [datasetWords.bench, run.bench],
  ...CONDITIONS.map(([key, unit]) => [datasetWords[key], run[key] === null ? null : `${run[key]} ${unit}`] as const),
];

function RunDialog({ run }: { run: Run }) {
  const edit = useEdit(run);
  // Altering a temperature needs a reason, also one that a colleague has set meanwhile.
  const [hasTemperature, setHasTemperature] = useState(run.temperature !== null);
  async function send({ number, optional }: FormValues) {
    const typed = {
      bench: optional('bench'),
      temperature: number('temperature'),
      speed: number('speed'),
      load: number('load'),
    };
    try {
      await edit(runFacts, (seen) => {
        const change = changedFrom(seen, typed);
        demandChange(Object.keys(change).length > 0);
        return mutate(UpdateRun, {
          id: run.id,
          reason: optional('reason'),
          change,
          expected: replacedBy(change, seen),
        });
      });
    } catch (error) {
      if (error instanceof Refusal && error.code === 'changed_meanwhile' && typed.temperature !== run.temperature)
        setHasTemperature(true);
      throw error;
    }
  }
  return (
    <FormDialog title={`${datasetWords.editRun}: ${run.motor.serial}`} note={datasetWords.runNote} send={send}>
      <div className="fields">
        <TextField name="bench" label={datasetWords.bench} defaultValue={run.bench ?? ''} data-autofocus />
        {CONDITIONS.map(([key, unit]) => (
          <NumberField
            key={key}
            name={key}
            label={datasetWords[key]}
            unit={unit}
            defaultValue={numberText(run[key])}
            {...(key === 'temperature' && { min: -100, max: 500 })}
          />
        ))}
      </div>
      {hasTemperature && <ReasonField />}
    </FormDialog>
  );
}

export function TestRuns({ dataset: { id, mayWrite } }: { dataset: Dataset }) {
  const runs = usePages(TestRunList, { id }, (data) => data.dataset?.testRuns);
  const menuOf = (run: Run) => (
    <RowMenu name={run.motor.serial} actions={[{ label: datasetWords.editRun, dialog: <RunDialog run={run} /> }]} />
  );
  return (
    <Card title={datasetWords.tabs.runs} note={datasetWords.runsNote}>
      <PagedTable
        pages={runs}
        empty={commonWords.none}
        label={datasetWords.tabs.runs}
        className="compact stacked paired"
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
