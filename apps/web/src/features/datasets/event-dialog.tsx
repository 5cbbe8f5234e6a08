import { useState } from 'react';
import { graphql, UserError, type Input } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { useEdit } from '../../shared/forms/edit.ts';
import { ReasonField, TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { numberText, readNumber } from '../../shared/forms/numbers.ts';
import { amountIn } from '../../shared/words/formats.ts';
import { demandChange } from '../records/demand-change.ts';
import { recordWords } from '../records/words.ts';
import { ChannelField } from './channel-field.tsx';
import { useJudging, type Dataset } from './dataset.ts';
import { revisionFacts } from './revision-facts.ts';
import { datasetWords } from './words.ts';

const AddEvent = graphql(
  `
    mutation AddEvent(
      $datasetId: ID!
      $input: MotorEventInput!
      $reason: String!
      $key: String
      $settings: AnalysisSettingsInput
    ) {
      motorEventAdd(datasetId: $datasetId, input: $input, reason: $reason, idempotencyKey: $key, settings: $settings) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

const CorrectEvent = graphql(
  `
    mutation CorrectEvent(
      $id: ID!
      $revision: Int
      $change: MotorEventChangeInput!
      $reason: String!
      $settings: AnalysisSettingsInput
    ) {
      motorEventCorrect(id: $id, expectedRevision: $revision, change: $change, reason: $reason, settings: $settings) {
        motorEvent {
          revision
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

interface Props {
  readonly dataset: Dataset;
  readonly title: string;
  /** With an id, it is the event to correct. */
  readonly event: Input<'MotorEventInput'> & { readonly id?: string; readonly revision?: number };
  /** The motor's age at failure, if it has failed. An ending at its last sample would then change nothing. */
  readonly failedAt?: number | undefined;
}

export function EventDialog({ dataset, title, event: initial, failedAt }: Props) {
  const { id, event, motorSerial } = initial;
  const edit = useEdit(initial);
  const { settings } = useJudging(dataset);
  const isSensor = event === 'IGNORE';
  const [time, setTime] = useState(numberText(initial.time));
  const endNote = failedAt ? datasetWords.beforeFailure(amountIn(failedAt, 'h')) : datasetWords.atPresentEnd;
  async function send(values: FormValues, key: string) {
    const change = {
      time: values.number('time'),
      until: values.number('until'),
      channel: values.optional('channel'),
      mode: values.optional('mode'),
    };
    const reason = values.text('reason');
    const input = { ...change, event, motorSerial };
    if (!id) return mutate(AddEvent, { datasetId: dataset.id, input, reason, key, settings });
    await edit(revisionFacts, async ({ revision }) => {
      const { motorEvent } = await mutate(CorrectEvent, { id, revision, change, reason, settings });
      demandChange(motorEvent?.revision !== revision);
    });
  }
  return (
    <FormDialog title={`${title}: ${motorSerial}`} note={datasetWords.eventNotes[event]} send={send}>
      {isSensor && <ChannelField dataset={dataset} serial={motorSerial} initial={initial.channel ?? ''} />}
      <div className="fields">
        <NumberField
          name="time"
          label={isSensor ? datasetWords.from : recordWords.age}
          description={isSensor ? datasetWords.atStart : endNote}
          unit="h"
          min={0}
          value={time}
          onChange={setTime}
          required={!isSensor && failedAt !== undefined}
          data-autofocus
        />
        {isSensor && (
          <NumberField
            name="until"
            label={datasetWords.until}
            description={datasetWords.atEnd}
            unit="h"
            min={readNumber(time) || 0}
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
