import { Checkbox } from '@mantine/core';
import { chartLabels } from '@motorlife/messages/labels';
import { useQuery } from '@tanstack/react-query';
import { ChartLine } from 'lucide-react';
import { allOf } from '../../../shared/api/pages.ts';
import { SelectField } from '../../../shared/forms/fields.tsx';
import { Loaded } from '../../../shared/parts/loaded.tsx';
import { Notice } from '../../../shared/parts/notice.tsx';
import { Card, Empty } from '../../../shared/parts/page.tsx';
import { changeView, linkTo, useView } from '../../../shared/url/view.ts';
import { useWords } from '../../../shared/words/language.ts';
import { commonWords } from '../../../shared/words/words.ts';
import { kindName } from '../../fits/conditions.ts';
import { FitList } from '../../fits/fit-list.ts';
import { FitTable } from '../../fits/fit-table.tsx';
import { targetText } from '../../fits/target-text.ts';
import type { Judged } from '../../requirements/requirement.ts';
import { useCatalog, useDatasetsOf } from '../catalog/catalog.ts';
import type { Design } from '../catalog/design.ts';
import { HistoryCharts } from './charts.tsx';
import { historyWords } from './words.ts';

/** The design, then each predecessor, with all the fits of its dataset. */
function useGenerations(design: Design, datasetId: string, hasPredecessors: boolean) {
  const catalog = useCatalog().data ?? [];
  const line = [{ id: design.id, name: design.name, datasetId }];
  for (let id = design.predecessor?.id; hasPredecessors && id && line.length <= catalog.length;) {
    const earlier = catalog.find((one) => one.id === id);
    if (earlier?.referenceDataset) line.push({ id, name: earlier.name, datasetId: earlier.referenceDataset.id });
    id = earlier?.predecessor?.id;
  }
  const withFits = async (one: (typeof line)[number]) => ({
    ...one,
    fits: await allOf(FitList, { filter: { datasetId: one.datasetId }, first: 100 }, ({ fits }) => fits),
  });
  return useQuery({
    queryKey: ['history', line],
    queryFn: () => Promise.all(line.map(withFits)),
    enabled: catalog.length > 0,
  });
}

interface Props {
  readonly design: Design;
  readonly datasetId: string;
  /** As they were judged on the reference dataset. */
  readonly requirements: readonly Judged[];
  readonly headlineSeries: string | null | undefined;
}

export function History({ design, datasetId, requirements, headlineSeries }: Props) {
  const words = useWords(historyWords);
  const common = useWords(commonWords);
  const labels = useWords(chartLabels);
  const view = useView();
  const datasets = useDatasetsOf(design.id).data ?? [];
  // A predecessor's line is that of its reference dataset, so it stands only beside this design's.
  const isReference = datasetId === design.referenceDataset?.id;
  const query = useGenerations(design, datasetId, isReference && !view.has('alone'));
  const own = query.data?.[0]?.fits ?? [];
  const trials = own.filter(({ isTrial }) => isTrial);
  const kinds = new Map(own.flatMap((fit) => (fit.series === null ? [] : [[fit.series, kindName(fit)] as const])));
  const series = [view.get('kind') ?? '', headlineSeries ?? '', ...kinds.keys()].find((key) => kinds.has(key));
  const csv = linkTo('/fits.csv', { design: design.name, dataset: datasets.find(({ id }) => id === datasetId)?.name });

  return (
    <>
      <div className="row">
        {datasets.length > 1 && (
          <SelectField
            aria-label={common.dataset}
            options={datasets.map(({ id, name }) => [id, name] as const)}
            value={datasetId}
            onChange={(dataset) => changeView({ dataset })}
          />
        )}
        {kinds.size > 1 && (
          <SelectField
            aria-label={words.kind}
            options={[...kinds]}
            value={series}
            onChange={(kind) => changeView({ kind })}
          />
        )}
        {design.predecessor && isReference && (
          <Checkbox
            label={words.withPredecessors}
            checked={!view.has('alone')}
            onChange={({ target }) => changeView({ alone: target.checked ? null : '1' })}
          />
        )}
      </div>
      <Loaded query={query} height={380}>
        {(found) => {
          const all = found.map((one) => ({
            ...one,
            fits: one.fits.filter((fit) => fit.series === series),
          }));
          const { fits } = all[0]!;
          if (!fits[0])
            return (
              <Card>
                <Empty icon={ChartLine} title={words.noHistory} note={words.noHistoryNote} />
              </Card>
            );
          const { timeUnit, mode } = fits[0];
          const strays = all.filter((one) => one.fits.some((fit) => fit.timeUnit !== timeUnit));
          const target = requirements.find((one) => one.percent === 10 && one.mode === mode);
          const value = (isReference && target?.result?.life) || (target?.unit === timeUnit && target.life);
          const level = target && value ? { value, label: `${labels.target} ${targetText(target)}` } : null;
          return (
            <>
              {strays.length > 0 && (
                <Notice tone="plain">{words.otherUnit(strays.map(({ name }) => name).join(', '))}</Notice>
              )}
              <HistoryCharts
                generations={all.filter((one) => one.fits.length > 0 && !strays.includes(one))}
                timeUnit={timeUnit}
                target={level}
              />
              <Card
                title={words.fits}
                actions={
                  <a href={csv} download>
                    {words.csv}
                  </a>
                }
              >
                <FitTable fits={fits} label={words.fits} />
              </Card>
            </>
          );
        }}
      </Loaded>
      {trials.length > 0 && (
        <Card title={words.trials} note={words.trialsNote}>
          <FitTable fits={trials} label={words.trials} />
        </Card>
      )}
    </>
  );
}
