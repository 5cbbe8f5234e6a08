import { reportLabels } from '@motorlife/messages/labels';
import { RotateCw } from 'lucide-react';
import { useAsk } from '../api/queries.ts';
import { Marker } from '../designs/marker.tsx';
import { againLink, FitTags, kindName, StaleNotice } from '../parts/fit-parts.tsx';
import { formatMoment } from '../parts/formats.ts';
import { aboveDataset, Found } from '../parts/found.tsx';
import { Notice } from '../parts/notice.tsx';
import { LinkButton, Page } from '../parts/page.tsx';
import { UrlTabs } from '../parts/tabs.tsx';
import { useWords } from '../shell/language.ts';
import { useMay } from '../shell/session.ts';
import { commonWords } from '../shell/words.ts';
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
  const [words, common, { titles }] = [useWords(resultWords), useWords(commonWords), useWords(reportLabels)];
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
              {common.runAgain}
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
