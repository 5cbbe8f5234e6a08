import { useMutation } from '@tanstack/react-query';
import { Link } from 'wouter';
import { mutate } from '../../shared/api/request.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { UnitField } from '../../shared/forms/unit-field.tsx';
import { DialogButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { ErrorNotice, Tag } from '../../shared/parts/notice.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { settingName } from '../../shared/words/setting-names.ts';
import { commonWords } from '../../shared/words/words.ts';
import { useDatasetsOf } from './catalog/catalog.ts';
import type { Design } from './catalog/design.ts';
import { CreateDataset, UpdateDesign } from './mutations.ts';
import { designWords } from './words.ts';

export function Datasets({ design, mayWrite }: { design: Design; mayWrite: boolean }) {
  const referenceId = design.referenceDataset?.id;
  const makeReference = useMutation({
    mutationFn: (id: string) =>
      mutate(UpdateDesign, {
        id: design.id,
        change: { referenceDatasetId: id },
        expected: { referenceDatasetId: referenceId ?? null },
      }),
  });
  const create = (values: FormValues) =>
    mutate(CreateDataset, {
      input: { designId: design.id, name: values.text('name'), timeUnit: values.optional('timeUnit') },
    });
  const createDialog = (
    <FormDialog title={designWords.newDataset} send={create}>
      <TextField name="name" label={commonWords.name} data-autofocus required />
      <UnitField name="timeUnit" label={settingName('time_unit')} none={designWords.unitOfImport} />
    </FormDialog>
  );
  const add = mayWrite && (
    <DialogButton size="xs" dialog={createDialog}>
      {designWords.newDataset}
    </DialogButton>
  );
  return (
    <Card title={designWords.datasets} actions={add}>
      <Loaded query={useDatasetsOf(design.id)} height={40}>
        {(datasets) =>
          datasets.length === 0 ? (
            <p className="muted">{designWords.noDatasets}</p>
          ) : (
            <ul className="items">
              {datasets.map(({ id, name, timeUnit, isArchived }) => (
                <li key={id} className="row apart" style={{ flexWrap: 'nowrap' }}>
                  <span>
                    <Link href={`/datasets/${id}`}>{name}</Link>{' '}
                    {timeUnit && <span className="muted">({timeUnit})</span>}
                  </span>
                  {isArchived && <Tag>{commonWords.archived}</Tag>}
                  {id === referenceId && <Tag tone="info">{designWords.referenceTag}</Tag>}
                  {id !== referenceId && mayWrite && !isArchived && (
                    <RowMenu
                      name={name}
                      actions={[{ label: designWords.makeReference, onSelect: () => makeReference.mutate(id) }]}
                    />
                  )}
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
      <p className="small muted">{designWords.referenceNote}</p>
      <ErrorNotice error={makeReference.error} />
    </Card>
  );
}
