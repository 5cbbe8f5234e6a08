import { Checkbox } from '@mantine/core';
import { ChartLine } from 'lucide-react';
import { withWording } from '../../../shared/api/wording.ts';
import { ViewSelect } from '../../../shared/forms/view-fields.tsx';
import { Card, Empty } from '../../../shared/parts/card.tsx';
import { Loaded } from '../../../shared/parts/loaded.tsx';
import { Notice } from '../../../shared/parts/notice.tsx';
import { changeView, useView } from '../../../shared/url/view.ts';
import { commonWords } from '../../../shared/words/words.ts';
import { kindName } from '../../fits/conditions.ts';
import { FitTable } from '../../fits/fit-table.tsx';
import type { JudgedRequirement } from '../../requirements/requirement.ts';
import { useDatasetsOf } from '../catalog/catalog.ts';
import type { Design } from '../catalog/design.ts';
import { HistoryCharts } from './charts.tsx';
import { useGenerations, type Generation } from './generations.ts';
import { linesLike } from './lines.ts';
import { targetLine, type HeadlinePlace } from './target-line.ts';
import { historyWords } from './words.ts';

interface Props {
  readonly design: Design;
  /** Undefined for a design that has no data, whose history is that of its predecessors. */
  readonly datasetId: string | undefined;
  /** They were judged on the reference dataset. */
  readonly requirements: readonly JudgedRequirement[];
  readonly headline: HeadlinePlace | null;
}

export function History({ design, datasetId, requirements, headline }: Props) {
  const view = useView();
  const datasets = useDatasetsOf(design.id).data ?? [];
  // A predecessor's line is that of its reference dataset, so it is drawn only beside this design's reference dataset.
  const isReference = datasetId === design.referenceDataset?.id;
  const query = useGenerations(design, datasetId, isReference && !view.has('alone'));
  const designFits = query.data?.[0]?.fits ?? [];
  const trials = designFits.filter(({ isTrial }) => isTrial);
  const newestFits = query.data?.find(({ fits }) => fits.some(({ series }) => series !== null))?.fits ?? [];
  const kinds = new Map(
    newestFits.flatMap((fit) => (fit.series === null ? [] : [[fit.series, kindName(fit)] as const])),
  );
  const series = [view.get('kind') ?? '', headline?.series ?? '', ...kinds.keys()].find((key) => kinds.has(key));
  const csv = withWording('/fits.csv', {
    design: design.name,
    dataset: datasets.find(({ id }) => id === datasetId)?.name,
  });

  function seriesView(generations: readonly Generation[]) {
    const latest = newestFits.find((fit) => fit.series === series);
    if (!latest)
      return (
        <Card>
          <Empty icon={ChartLine} title={historyWords.noHistory} note={historyWords.noHistoryNote} />
        </Card>
      );
    const { lines, leftOut } = linesLike(latest, generations);
    const fits = designFits.filter((fit) => fit.series === series);
    const notices = [
      ...leftOut.map(({ name, reason }) => historyWords.leftOut[reason](name)),
      ...lines.flatMap(({ name, fits, isOtherSeries }) =>
        isOtherSeries ? historyWords.otherSeries(name, kindName(fits[0]!)) : [],
      ),
    ];
    const csvLink = (
      <a href={csv} download>
        {historyWords.csv}
      </a>
    );
    return (
      <>
        {notices.length > 0 && <Notice tone="plain">{notices.join(' ')}</Notice>}
        <HistoryCharts
          generations={lines}
          timeUnit={latest.timeUnit}
          target={targetLine(latest, requirements, isReference ? headline : null)}
        />
        {fits.length > 0 && (
          <Card title={historyWords.fits} actions={csvLink}>
            <FitTable fits={fits} label={historyWords.fits} />
          </Card>
        )}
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
