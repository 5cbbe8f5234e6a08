import { Button } from '@mantine/core';
import { Link } from 'wouter';
import { useWrite } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { FormDialog, useDialog } from '../../shared/forms/dialog.tsx';
import type { Closes } from '../../shared/forms/dialog.tsx';
import { TextField } from '../../shared/forms/fields.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { Refused } from '../../shared/parts/message.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { Card } from '../../shared/parts/page.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { useWords } from '../../shared/words/language.ts';
import { settingWords } from '../../shared/words/setting-words.ts';
import { commonWords } from '../../shared/words/words.ts';
import { useDatasetsOf } from './catalog/catalog.ts';
import type { Design } from './catalog/design.ts';
import { CreateDataset, UpdateDesign } from './mutations.ts';
import { designWords } from './words.ts';

export function Datasets({ design, mayWrite }: { design: Design; mayWrite: boolean }) {
  const words = useWords(designWords);
  const common = useWords(commonWords);
  const { reading } = useWords(settingWords);
  const [dialog, open] = useDialog();
  const refer = useWrite((id: string) => mutate(UpdateDesign, { id: design.id, change: { referenceDatasetId: id } }));
  const create = (closes: Closes) => (
    <FormDialog
      title={words.newDataset}
      send={(typed) =>
        mutate(CreateDataset, {
          input: { designId: design.id, name: typed.text('name'), timeUnit: typed.optional('unit') },
        })
      }
      {...closes}
    >
      <TextField name="name" label={common.name} data-autofocus required />
      <TextField name="unit" label={reading.time_unit} description={words.unitNote} />
    </FormDialog>
  );
  const add = mayWrite && (
    <Button size="xs" variant="default" onClick={() => open(create)}>
      {words.newDataset}
    </Button>
  );
  return (
    <Card title={words.datasets} actions={add}>
      <Loaded query={useDatasetsOf(design.id)} height={40}>
        {(datasets) =>
          datasets.length === 0 ? (
            <p className="muted">{words.noDatasets}</p>
          ) : (
            <ul className="items">
              {datasets.map(({ id, name, timeUnit, isArchived }) => (
                <li key={id} className="row apart" style={{ flexWrap: 'nowrap' }}>
                  <span>
                    <Link href={`/datasets/${id}`}>{name}</Link>{' '}
                    {timeUnit && <span className="muted">({timeUnit})</span>}
                  </span>
                  {isArchived && <Tag>{common.archived}</Tag>}
                  {id === design.referenceDataset?.id ? (
                    <Tag tone="info">{words.referenceTag}</Tag>
                  ) : (
                    mayWrite &&
                    !isArchived && <RowMenu name={name} actions={[[words.makeReference, () => refer.mutate(id)]]} />
                  )}
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
      <p className="small muted">{words.referenceNote}</p>
      <Refused error={refer.error} />
      {dialog}
    </Card>
  );
}
