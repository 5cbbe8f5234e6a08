import { graphql } from '../../shared/api/graphql.ts';
import type { Input } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { FormDialog } from '../../shared/forms/dialog.tsx';
import type { Closes, OpenDialog } from '../../shared/forms/dialog.tsx';
import { NumberField, ReasonField, TextField } from '../../shared/forms/fields.tsx';
import type { Typed } from '../../shared/forms/form.tsx';
import { numberText } from '../../shared/forms/numbers.ts';
import type { Action } from '../../shared/parts/row-menu.tsx';
import { useWords } from '../../shared/words/language.ts';
import { recordWords } from '../records/words.ts';
import { useJudging } from './dataset.ts';
import type { Dataset } from './dataset.ts';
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

interface Props extends Closes {
  readonly dataset: Dataset;
  readonly title: string;
  /** With an id, it is the event to correct. */
  readonly event: Input<'MotorEventInput'> & { readonly id?: string; readonly revision?: number };
}

export function EventDialog({ dataset, title, event: given, onClose }: Props) {
  const words = useWords(datasetWords);
  const recordLabels = useWords(recordWords);
  const { id, revision, event, motorSerial } = given;
  const { settings } = useJudging(dataset);
  const isSensor = event === 'IGNORE';
  function send(typed: Typed, key: string) {
    const change = {
      time: typed.number('time'),
      until: typed.number('until'),
      channel: typed.optional('channel'),
      mode: typed.optional('mode'),
    };
    const reason = typed.text('reason');
    return id
      ? mutate(CorrectEvent, { id, revision, change, reason, settings })
      : mutate(AddEvent, { datasetId: dataset.id, input: { ...change, event, motorSerial }, reason, key, settings });
  }
  return (
    <FormDialog title={`${title}: ${motorSerial}`} note={words.eventNotes[event]} send={send} onClose={onClose}>
      {isSensor && (
        <TextField
          name="channel"
          label={words.channel}
          description={words.channelNote}
          defaultValue={given.channel ?? ''}
        />
      )}
      <div className="fields">
        <NumberField
          name="time"
          label={isSensor ? words.from : recordLabels.age}
          description={isSensor ? words.atStart : words.atPresentEnd}
          unit="h"
          min={0}
          defaultValue={numberText(given.time)}
          data-autofocus
        />
        {isSensor && (
          <NumberField
            name="until"
            label={words.until}
            description={words.atEnd}
            unit="h"
            min={0}
            defaultValue={numberText(given.until)}
          />
        )}
        {event === 'FAILED' && (
          <TextField name="mode" label={words.mode} description={words.optional} defaultValue={given.mode ?? ''} />
        )}
      </div>
      <ReasonField />
    </FormDialog>
  );
}

/** What the lab can say of a logged motor. `channel` is the one to suggest as bad. */
export function useMarkActions(dataset: Dataset, open: OpenDialog) {
  const words = useWords(datasetWords);
  const marks = [
    ['FAILED', words.markFailed],
    ['REMOVED', words.markRemoved],
    ['RUNNING', words.markRunning],
    ['IGNORE', words.markSensor],
  ] as const;
  return (motorSerial: string, channel?: string | null): Action[] =>
    (dataset.mayWrite ? marks : []).map(([event, title]) => [
      title,
      () =>
        open((closes) => (
          <EventDialog dataset={dataset} title={title} event={{ event, motorSerial, channel }} {...closes} />
        )),
    ]);
}
