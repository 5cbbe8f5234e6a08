import { graphql } from '../api/graphql.ts';
import { queryClient } from '../api/queries.ts';
import { mutate } from '../api/request.ts';
import { useCatalog, useDatasetsOf } from '../designs/catalog.ts';
import { CreateDataset, CreateDesign } from '../designs/operations.ts';
import { optionsOf } from '../designs/options.ts';
import { SelectField, TextField } from '../forms/fields.tsx';
import type { Typed } from '../forms/form.tsx';
import { useWords } from '../shell/language.ts';
import { changeView } from '../shell/url.ts';
import { commonWords } from '../shell/words.ts';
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
  const [words, common] = [useWords(importWords), useWords(commonWords)];
  const [designs, datasets] = [useCatalog().data, useDatasetsOf(designId).data];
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
