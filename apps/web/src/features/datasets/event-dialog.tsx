import { graphql, type Input } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { useEdit } from '../../shared/forms/edit.ts';
import { ReasonField, TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { numberText } from '../../shared/forms/numbers.ts';
import type { Action } from '../../shared/parts/row-menu.tsx';
import { recordWords } from '../records/words.ts';
import { useJudging, type Dataset } from './dataset.ts';
import { revisionFacts } from './revision-facts.ts';
import { datasetWords } from './words.ts';

const AddEvent = graphql(`
  mutation AddEvent(
    $datasetId: ID!
    $input: MotorEventInput!
    $reason: String!
    $key: String
    $settings: AnalysisSettingsInput
  ) {
    motorEventAdd(datasetId: $datasetId, input: $input, reason: $reason, idempotencyKey: $key, settings: $settings) {
      userErrors {
        message
      }
    }
  }
`);

const CorrectEvent = graphql(`
  mutation CorrectEvent(
    $id: ID!
    $revision: Int
    $change: MotorEventChangeInput!
    $reason: String!
    $settings: AnalysisSettingsInput
  ) {
    motorEventCorrect(id: $id, expectedRevision: $revision, change: $change, reason: $reason, settings: $settings) {
      userErrors {
        message
      }
    }
  }
`);

interface Props {
  readonly dataset: Dataset;
  readonly title: string;
  /** With an id, it is the event to correct. */
  readonly event: Input<'MotorEventInput'> & { readonly id?: string; readonly revision?: number };
}

export function EventDialog({ dataset, title, event: initial }: Props) {
  const { id, event, motorSerial } = initial;
  const edit = useEdit(initial);
  const { settings } = useJudging(dataset);
  const isSensor = event === 'IGNORE';
  function send(values: FormValues, key: string) {
    const change = {
      time: values.number('time'),
      until: values.number('until'),
      channel: values.optional('channel'),
      mode: values.optional('mode'),
    };
    const reason = values.text('reason');
    return id
      ? edit(revisionFacts, ({ revision }) => mutate(CorrectEvent, { id, revision, change, reason, settings }))
      : mutate(AddEvent, { datasetId: dataset.id, input: { ...change, event, motorSerial }, reason, key, settings });
  }
  return (
    <FormDialog title={`${title}: ${motorSerial}`} note={datasetWords.eventNotes[event]} send={send}>
      {isSensor && (
        <TextField
          name="channel"
          label={datasetWords.channel}
          description={datasetWords.channelNote}
          defaultValue={initial.channel ?? ''}
        />
      )}
      <div className="fields">
        <NumberField
          name="time"
          label={isSensor ? datasetWords.from : recordWords.age}
          description={isSensor ? datasetWords.atStart : datasetWords.atPresentEnd}
          unit="h"
          min={0}
          defaultValue={numberText(initial.time)}
          data-autofocus
        />
        {isSensor && (
          <NumberField
            name="until"
            label={datasetWords.until}
            description={datasetWords.atEnd}
            unit="h"
            min={0}
            defaultValue={numberText(initial.until)}
          />
        )}
        {event === 'FAILED' && (
          <TextField
            name="mode"
            label={recordWords.mode}
            description={datasetWords.optional}
            defaultValue={initial.mode ?? ''}
          />
        )}
      </div>
      <ReasonField />
    </FormDialog>
  );
}

/** The actions by which the lab marks a logged motor. `channel` is the one to suggest for a bad sensor. */
export function markActions(dataset: Dataset, motorSerial: string, channel: string | null | undefined): Action[] {
  if (!dataset.mayWrite) return [];
  return (['FAILED', 'REMOVED', 'RUNNING', 'IGNORE'] as const).map((event) => ({
    label: datasetWords.marks[event],
    dialog: <EventDialog dataset={dataset} title={datasetWords.marks[event]} event={{ event, motorSerial, channel }} />,
  }));
}
