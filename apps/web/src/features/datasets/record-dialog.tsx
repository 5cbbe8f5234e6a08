import { Checkbox } from '@mantine/core';
import { useState } from 'react';
import { mutate } from '../../shared/api/request.ts';
import { useEdit } from '../../shared/forms/edit.ts';
import { ReasonField, SelectField, TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { numberText, readNumber } from '../../shared/forms/numbers.ts';
import { commonWords } from '../../shared/words/words.ts';
import { demandChange } from '../records/demand-change.ts';
import { recordWords } from '../records/words.ts';
import type { Dataset } from './dataset.ts';
import { OtherColumns, withTypedCells, type TypedCells } from './other-columns.tsx';
import { revisionFacts } from './revision-facts.ts';
import { AddRecord, CorrectRecord, type StoredRecord } from './stored-record.ts';
import { datasetWords } from './words.ts';

/** Enters a record, or corrects the one that is given. */
export function RecordDialog({ dataset, record }: { dataset: Dataset; record?: StoredRecord }) {
  const [status, setStatus] = useState(record?.status ?? 'FAILED');
  const unit = dataset.timeUnit ?? 'h';
  const edit = useEdit(record!);
  const [time, setTime] = useState(numberText(record?.time));
  const attributes = record?.attributes ?? [];
  const [cells, setCells] = useState<TypedCells>(new Map());
  async function send(values: FormValues, key: string) {
    const change = {
      status,
      motorSerial: values.optional('motor'),
      time: values.number('time')!,
      start: values.number('start'),
      entry: values.number('entry'),
      count: values.number('count'),
      mode: values.optional('mode'),
      temperature: values.number('temperature'),
      isRemoved: values.data.has('removed'),
      attributes: withTypedCells(attributes, cells),
    };
    if (!record) return mutate(AddRecord, { datasetId: dataset.id, record: change, key });
    await edit(revisionFacts, async ({ id, revision }) => {
      const { failureRecord } = await mutate(CorrectRecord, { id, revision, change, reason: values.text('reason') });
      demandChange(failureRecord?.revision !== revision);
    });
  }
  return (
    <FormDialog
      title={record ? datasetWords.correctRecord : datasetWords.addRecord}
      note={record && datasetWords.staleNote}
      send={send}
    >
      <div className="fields">
        <SelectField
          name="status"
          label={commonWords.status}
          options={recordWords.statuses}
          value={status}
          onChange={setStatus}
        />
        {status === 'INTERVAL' && (
          <NumberField
            name="start"
            label={datasetWords.lastSeen}
            unit={unit}
            min={0}
            below={readNumber(time) || undefined}
            defaultValue={numberText(record?.start)}
            required
          />
        )}
        <NumberField
          name="time"
          label={recordWords.age}
          unit={unit}
          above={0}
          value={time}
          onChange={setTime}
          data-autofocus
          required
        />
        <TextField
          name="motor"
          answersFor="motorSerial"
          label={commonWords.motor}
          description={datasetWords.optional}
          defaultValue={record?.motorSerial ?? ''}
        />
        {status !== 'SUSPENDED' && (
          <TextField
            name="mode"
            label={recordWords.mode}
            description={datasetWords.optional}
            defaultValue={record?.mode ?? ''}
          />
        )}
        <NumberField
          name="temperature"
          label={datasetWords.temperature}
          description={datasetWords.optional}
          unit="°C"
          above={-273.15}
          defaultValue={numberText(record?.temperature)}
        />
        <NumberField
          name="entry"
          label={datasetWords.entry}
          description={datasetWords.entryNote}
          unit={unit}
          min={0}
          below={readNumber(time) || undefined}
          defaultValue={numberText(record?.entry)}
        />
        <NumberField
          name="count"
          label={recordWords.count}
          min={1}
          isWhole
          defaultValue={numberText(record?.count ?? 1)}
          required
        />
      </div>
      {status === 'SUSPENDED' && (
        <Checkbox
          name="removed"
          label={datasetWords.isRemoved}
          description={datasetWords.isRemovedNote}
          defaultChecked={record?.isRemoved}
        />
      )}
      <OtherColumns datasetId={dataset.id} stored={attributes} typed={cells} onChange={setCells} />
      {record && <ReasonField />}
    </FormDialog>
  );
}
