import { Checkbox } from '@mantine/core';
import { chartLabels } from '@motorlife/messages/labels';
import { ChartLine } from 'lucide-react';
import { ViewSelect } from '../../../shared/forms/view-fields.tsx';
import { Card, Empty } from '../../../shared/parts/card.tsx';
import { Loaded } from '../../../shared/parts/loaded.tsx';
import { Notice } from '../../../shared/parts/notice.tsx';
import { changeView, linkTo, useView } from '../../../shared/url/view.ts';
import { translated } from '../../../shared/words/language.ts';
import { commonWords } from '../../../shared/words/words.ts';
import { kindName } from '../../fits/conditions.ts';
import type { ChangedFit } from '../../fits/fit-list.ts';
import { FitTable } from '../../fits/fit-table.tsx';
import { targetText } from '../../fits/target-text.ts';
import type { JudgedRequirement } from '../../requirements/requirement.ts';
import { useDatasetsOf } from '../catalog/catalog.ts';
import type { Design } from '../catalog/design.ts';
import { HistoryCharts } from './charts.tsx';
import { useGenerations, type Generation } from './generations.ts';
import { historyWords } from './words.ts';

interface Props {
  readonly design: Design;
  readonly datasetId: string;
  /** They were judged on the reference dataset. */
  readonly requirements: readonly JudgedRequirement[];
  readonly headlineSeries: string | null | undefined;
}

export function History({ design, datasetId, requirements, headlineSeries }: Props) {
  const labels = translated(chartLabels);
  const view = useView();
  const datasets = useDatasetsOf(design.id).data ?? [];
  // A predecessor's line is that of its reference dataset, so it is drawn only beside this design's reference dataset.
  const isReference = datasetId === design.referenceDataset?.id;
  const query = useGenerations(design, datasetId, isReference && !view.has('alone'));
  const designFits = query.data?.[0]?.fits ?? [];
  const trials = designFits.filter(({ isTrial }) => isTrial);
  const kinds = new Map(
    designFits.flatMap((fit) => (fit.series === null ? [] : [[fit.series, kindName(fit)] as const])),
  );
  const series = [view.get('kind') ?? '', headlineSeries ?? '', ...kinds.keys()].find((key) => kinds.has(key));
  const csv = linkTo('/fits.csv', { design: design.name, dataset: datasets.find(({ id }) => id === datasetId)?.name });

  /** The line of the requirement on B10, if its life is known in the unit of the fits. */
  function targetLine({ timeUnit, mode }: ChangedFit) {
    const requirement = requirements.find((required) => required.percent === 10 && required.mode === mode);
    if (!requirement) return null;
    const label = `${labels.target} ${targetText(requirement)}`;
    if (isReference && requirement.result) return { value: requirement.result.life, label };
    return requirement.unit === timeUnit ? { value: requirement.life, label } : null;
  }

  function seriesView(allGenerations: readonly Generation[]) {
    const generations = allGenerations.map((generation) => ({
      ...generation,
      fits: generation.fits.filter((fit) => fit.series === series),
    }));
    const { fits } = generations[0]!;
    const [latest] = fits;
    if (!latest)
      return (
        <Card>
          <Empty icon={ChartLine} title={historyWords.noHistory} note={historyWords.noHistoryNote} />
        </Card>
      );
    const inOtherUnit = generations.filter(({ fits }) => fits.some((fit) => fit.timeUnit !== latest.timeUnit));
    const drawn = generations.filter((generation) => generation.fits.length > 0 && !inOtherUnit.includes(generation));
    const csvLink = (
      <a href={csv} download>
        {historyWords.csv}
      </a>
    );
    return (
      <>
        {inOtherUnit.length > 0 && (
          <Notice tone="plain">{historyWords.otherUnit(inOtherUnit.map(({ name }) => name).join(', '))}</Notice>
        )}
        <HistoryCharts generations={drawn} timeUnit={latest.timeUnit} target={targetLine(latest)} />
        <Card title={historyWords.fits} actions={csvLink}>
          <FitTable fits={fits} label={historyWords.fits} />
        </Card>
      </>
    );
  }

  return (
    <>
      <div className="row">
        {datasets.length > 1 && (
          <ViewSelect
            param="dataset"
            aria-label={commonWords.dataset}
            options={datasets.map(({ id, name }) => [id, name] as const)}
            value={datasetId}
          />
        )}
        {kinds.size > 1 && (
          <ViewSelect param="kind" aria-label={historyWords.kind} options={[...kinds]} value={series} />
        )}
        {design.predecessor && isReference && (
          <Checkbox
            label={historyWords.withPredecessors}
            checked={!view.has('alone')}
            onChange={({ target }) => changeView({ alone: target.checked ? null : '1' })}
          />
        )}
      </div>
      <Loaded query={query} height={380}>
        {seriesView}
      </Loaded>
      {trials.length > 0 && (
        <Card title={historyWords.trials} note={historyWords.trialsNote}>
          <FitTable fits={trials} label={historyWords.trials} />
        </Card>
      )}
    </>
  );
}
