import { graphql } from '../../shared/api/graphql.ts';
import { NEVER_STALE, useGraphQuery } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { SelectField, TextField } from '../../shared/forms/fields.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { changeView, useView } from '../../shared/url/view.ts';
import { commonWords } from '../../shared/words/words.ts';
import { optionsOf, useCatalog, useDatasetsOf } from '../designs/catalog/catalog.ts';
import { CreateDataset, CreateDesign } from '../designs/mutations.ts';
import { importWords } from './words.ts';
import type { ChangeWork, Work } from './work.ts';

const DesignOfDataset = graphql(`
  query DesignOfDataset($id: ID!) {
    dataset(id: $id) {
      design {
        id
      }
    }
  }
`);

/** An empty id stands for a design or a dataset that is yet to be made. */
export interface Destination {
  readonly designId: string;
  readonly datasetId: string;
}

/** The destination that the URL names. A dataset alone is enough, since it has a design. */
export function useDestination(): Destination {
  const view = useView();
  const datasetId = view.get('dataset') ?? '';
  const { data } = useGraphQuery(DesignOfDataset, { id: datasetId }, { ...NEVER_STALE, enabled: datasetId !== '' });
  return { designId: data?.dataset?.design.id ?? view.get('design') ?? '', datasetId };
}

interface Props {
  readonly destination: Destination;
  readonly work: Work;
  readonly onChange: ChangeWork;
}

export function DestinationFields({ destination: { designId, datasetId }, work, onChange }: Props) {
  const designs = useCatalog().data;
  const datasets = useDatasetsOf(designId).data;
  return (
    <>
      <SelectField
        label={commonWords.design}
        options={optionsOf(importWords.newDesign, designs, designId)}
        value={designId}
        onChange={(design) =>
          changeView({ design, dataset: designs?.find(({ id }) => id === design)?.referenceDataset?.id })
        }
      />
      {!designId && (
        <TextField
          name="design"
          answersFor="name"
          label={importWords.designName}
          value={work.designName}
          onChange={(designName) => onChange({ designName })}
          required
        />
      )}
      {designId && (
        <SelectField
          label={commonWords.dataset}
          options={optionsOf(importWords.newDataset, datasets, datasetId)}
          value={datasetId}
          onChange={(dataset) => changeView({ design: designId, dataset })}
        />
      )}
      {!datasetId && (
        <TextField
          name="dataset"
          answersFor="name"
          label={importWords.datasetName}
          value={work.datasetName ?? importWords.usualDataset}
          onChange={(datasetName) => onChange({ datasetName })}
          problem={work.draft.kind === 'events' && importWords.eventsNeedLogs}
          required
        />
      )}
    </>
  );
}

async function createDesign(name: string): Promise<string> {
  const { design } = await mutate(CreateDesign, { input: { name } });
  return design!.id;
}

/**
 * Gives the id of the destination's dataset, and first makes the design and the dataset if they are new. Each goes into
 * the URL at once, so that it is not made again after a later refusal.
 */
export async function ensureDataset({ designId, datasetId }: Destination, values: FormValues): Promise<string> {
  if (datasetId) return datasetId;
  const design = designId || (await createDesign(values.text('design')));
  changeView({ design });
  const { dataset } = await mutate(CreateDataset, { input: { designId: design, name: values.text('dataset') } });
  changeView({ dataset: dataset!.id });
  return dataset!.id;
}
