import { Play } from 'lucide-react';
import { useState } from 'react';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { LinkButton } from '../../shared/parts/buttons.tsx';
import { Card, Empty } from '../../shared/parts/card.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { changeView, linkTo, useView } from '../../shared/url/view.ts';
import { commonWords } from '../../shared/words/words.ts';
import { optionsOf, useCatalog, useDatasetsOf } from '../designs/catalog/catalog.ts';
import { useMissions } from '../missions/missions.ts';
import { AnalysisDatasetQuery } from './dataset.ts';
import { earlierOf } from './earlier.ts';
import { AnalysisForm } from './form.tsx';
import { analysisWords } from './words.ts';

const pickDataset = (dataset: string | undefined) => changeView({ dataset, from: null, settings: null, job: null });

function Picker({ datasetId, designId }: { datasetId: string; designId: string | undefined }) {
  const [picked, setPicked] = useState('');
  const design = designId ?? picked;
  const catalog = useCatalog();
  const datasets = useDatasetsOf(design);
  function pick(designId: string, datasetId: string | undefined) {
    setPicked(designId);
    pickDataset(datasetId);
  }
  return (
    <Card title={analysisWords.data}>
      <Loaded query={catalog} height={60}>
        {(designs) => (
          <div className="fields halves">
            <SelectField
              label={commonWords.design}
              options={optionsOf(commonWords.choose, designs, design)}
              value={design}
              onChange={(id) => pick(id, designs.find((entry) => entry.id === id)?.referenceDataset?.id)}
            />
            <SelectField
              label={commonWords.dataset}
              options={optionsOf(commonWords.choose, datasets.data, datasetId)}
              value={datasetId}
              onChange={(id) => pick(design, id)}
            />
          </div>
        )}
      </Loaded>
    </Card>
  );
}

export default function AnalysisPage() {
  const view = useView();
  const id = view.get('dataset') ?? '';
  const from = view.get('from') ?? '';
  const query = useGraphQuery(AnalysisDatasetQuery, { id, from }, { enabled: id !== '' });
  const missions = useMissions();
  const hasNoDesigns = useCatalog().data?.length === 0;
  const importButton = <LinkButton href={linkTo('/import', { dataset: id })}>{commonWords.pages.import}</LinkButton>;
  return (
    <Page title={commonWords.pages.analysis} note={analysisWords.note}>
      {!hasNoDesigns && <Picker datasetId={id} designId={query.data?.dataset?.design.id} />}
      {id === '' ? (
        <Empty
          icon={Play}
          title={hasNoDesigns ? analysisWords.noDesigns : analysisWords.pickFirst}
          note={analysisWords.pickNote}
          actions={importButton}
        />
      ) : (
        <Loaded query={query} height={400}>
          {(data) => {
            const { dataset } = data;
            if (!dataset) return <Notice tone="bad">{commonWords.notFoundNote}</Notice>;
            if (dataset.design.isArchived) return <Notice tone="warn">{analysisWords.closed.design}</Notice>;
            if (dataset.isArchived) return <Notice tone="warn">{analysisWords.closed.dataset}</Notice>;
            if (dataset.recordedMotors + dataset.loggedMotors.totalCount === 0)
              return (
                <Notice tone="warn" action={importButton}>
                  {analysisWords.empty}
                </Notice>
              );
            const earlier = from === 'defaults' ? undefined : earlierOf(data, dataset);
            return (
              <Loaded query={missions} height={400}>
                {(missions) => (
                  <AnalysisForm key={`${id} ${from}`} dataset={{ ...dataset, missions }} earlier={earlier} />
                )}
              </Loaded>
            );
          }}
        </Loaded>
      )}
    </Page>
  );
}
