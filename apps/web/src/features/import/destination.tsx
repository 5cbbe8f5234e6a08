import { graphql } from '../../shared/api/graphql.ts';
import { queryClient } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { SelectField, TextField } from '../../shared/forms/fields.tsx';
import type { Typed } from '../../shared/forms/form.tsx';
import { changeView } from '../../shared/url/view.ts';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { useCatalog, useDatasetsOf } from '../designs/catalog/catalog.ts';
import { optionsOf } from '../designs/catalog/options.ts';
import { CreateDataset, CreateDesign } from '../designs/mutations.ts';
import { importWords } from './words.ts';

export const DesignOfDataset = graphql(`
  query DesignOfDataset($id: ID!) {
    dataset(id: $id) {
      design {
        id
      }
    }
  }
`);

/** Each is empty for one that is yet to be made. */
export interface Destination {
  readonly designId: string;
  readonly datasetId: string;
}

export function DestinationFields({ designId, datasetId }: Destination) {
  const words = useWords(importWords);
  const common = useWords(commonWords);
  const designs = useCatalog().data;
  const datasets = useDatasetsOf(designId).data;
  return (
    <>
      <SelectField
        label={common.design}
        options={optionsOf(words.newDesign, designs, designId)}
        value={designId}
        onChange={(design) =>
          changeView({ design, dataset: designs?.find(({ id }) => id === design)?.referenceDataset?.id })
        }
      />
      {!designId && <TextField name="design" label={words.designName} required />}
      {designId && (
        <SelectField
          label={common.dataset}
          options={optionsOf(words.newDataset, datasets, datasetId)}
          value={datasetId}
          onChange={(dataset) => changeView({ design: designId, dataset })}
        />
      )}
      {!datasetId && <TextField name="dataset" label={words.datasetName} defaultValue={words.usualDataset} required />}
    </>
  );
}

/** Makes what is missing. Each goes into the URL at once, so that a later refusal does not have it made again. */
export async function datasetAt({ designId, datasetId }: Destination, typed: Typed): Promise<string> {
  if (datasetId) return datasetId;
  try {
    const design = designId || (await mutate(CreateDesign, { input: { name: typed.text('design') } })).design!.id;
    changeView({ design });
    const { dataset } = await mutate(CreateDataset, { input: { designId: design, name: typed.text('dataset') } });
    changeView({ dataset: dataset!.id });
    return dataset!.id;
  } finally {
    void queryClient.invalidateQueries({
      predicate: ({ queryKey }) => queryKey[0] === 'catalog' || queryKey[0] === 'datasets',
    });
  }
}
