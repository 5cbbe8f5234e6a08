import { reportLabels } from '@motorlife/messages/labels';
import { RotateCw } from 'lucide-react';
import { useAsk } from '../../shared/api/queries.ts';
import { useMay } from '../../shared/api/session.ts';
import { Found } from '../../shared/parts/found.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { LinkButton, Page } from '../../shared/parts/page.tsx';
import { UrlTabs } from '../../shared/parts/tabs.tsx';
import { formatMoment } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { aboveDataset } from '../designs/breadcrumbs.ts';
import { Marker } from '../designs/catalog/marker.tsx';
import { kindName } from '../fits/conditions.ts';
import { againLink, StaleNotice } from '../fits/stale-notice.tsx';
import { FitTags } from '../fits/tags.tsx';
import { fitWords } from '../fits/words.ts';
import { Answer, KeyFigures } from './answer.tsx';
import { Calculator } from './calculator.tsx';
import { Downloads } from './downloads.tsx';
import { FitQuery } from './fit.ts';
import type { Fit } from './fit.ts';
import { Plots, Simulation } from './plots.tsx';
import { ReviewButtons, Reviews } from './review.tsx';
import { Trace } from './trace.tsx';
import { FitWarnings } from './warnings.tsx';
import { resultWords } from './words.ts';

function ResultView({ fit, needsSecondPerson }: { fit: Fit; needsSecondPerson: boolean }) {
  const words = useWords(resultWords);
  const fitLabels = useWords(fitWords);
  const { titles } = useWords(reportLabels);
  const { id, design, dataset, kind } = fit;
  const isOpen = !design.isArchived && !dataset.isArchived;
  const mayRun = useMay('ENGINEER') && isOpen;
  return (
    <Page
      title={titles[kind === 'MODES' ? 'modes' : kind === 'ARRHENIUS' ? 'arrhenius' : 'fit']}
      above={aboveDataset(design, dataset)}
      marker={<Marker designId={design.id} />}
      tags={<FitTags {...fit} />}
      note={words.made(kindName(fit), fit.createdBy, formatMoment(fit.createdAt))}
      actions={
        <>
          <Downloads fit={fit} />
          {mayRun && !fit.isStale && (
            <LinkButton href={againLink(dataset.id, id)} icon={RotateCw}>
              {fitLabels.runAgain}
            </LinkButton>
          )}
          <ReviewButtons fit={fit} isOpen={isOpen} needsSecondPerson={needsSecondPerson} />
        </>
      }
    >
      {fit.status === 'WITHDRAWN' && (
        <Notice tone="bad">
          <b>{words.withdrawnNote}</b> {fit.reviews.at(-1)?.reason}
        </Notice>
      )}
      {fit.isStale && <StaleNotice datasetId={dataset.id} fitId={id} mayRun={mayRun} />}
      <Answer fit={fit} />
      <KeyFigures fit={fit} />
      <FitWarnings fit={fit} />
      <UrlTabs
        tabs={[
          { key: 'result', label: words.tabs.result, panel: <Plots fit={fit} /> },
          { key: 'remaining', label: words.tabs.remaining, panel: <Calculator fit={fit} /> },
          { key: 'simulation', label: words.tabs.simulation, panel: <Simulation fit={fit} mayRun={mayRun} /> },
          { key: 'trace', label: words.tabs.trace, panel: <Trace fit={fit} /> },
          {
            key: 'review',
            label: words.tabs.review,
            panel: <Reviews fit={fit} isOpen={isOpen} needsSecondPerson={needsSecondPerson} />,
          },
        ].filter(({ key }) => key !== 'simulation' || (kind !== 'MODES' && kind !== 'ARRHENIUS'))}
      />
    </Page>
  );
}

export default function ResultPage({ id }: { id: string }) {
  const query = useAsk(FitQuery, { id });
  return (
    <Found query={query} pick={({ fit }) => fit}>
      {(fit) => <ResultView fit={fit} needsSecondPerson={query.data!.serverSettings.requiresSecondPerson} />}
    </Found>
  );
}
