import { distributionLabels, reportLabels } from '@motorlife/messages/labels';
import { RotateCw } from 'lucide-react';
import { lower } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { useHasRole } from '../../shared/api/session.ts';
import { LinkButton } from '../../shared/parts/buttons.tsx';
import { LoadedPage } from '../../shared/parts/loaded-page.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { UrlTabs } from '../../shared/parts/tabs.tsx';
import { actorName, formatMoment } from '../../shared/words/formats.ts';
import { translated } from '../../shared/words/language.ts';
import { breadcrumbsTo } from '../designs/breadcrumbs.ts';
import { Marker } from '../designs/catalog/marker.tsx';
import { kindName } from '../fits/conditions.ts';
import { isAsTested } from '../fits/fragments.ts';
import { runAgainLink, StaleNotice } from '../fits/stale-notice.tsx';
import { FitTags } from '../fits/tags.tsx';
import { fitWords } from '../fits/words.ts';
import { Answer } from './answer.tsx';
import { Calculator } from './calculator.tsx';
import { Downloads } from './downloads.tsx';
import { FitQuery, type Fit } from './fit.ts';
import { KeyFigures } from './key-figures.tsx';
import { Plots } from './plots.tsx';
import { ReviewButtons, Reviews } from './review.tsx';
import { canBeSimulated, Simulation } from './simulation.tsx';
import { Trace } from './trace.tsx';
import { FitWarnings } from './warnings.tsx';
import { resultWords } from './words.ts';

function titleOf({ kind, conditions }: Fit): string {
  const { titles } = translated(reportLabels);
  if (isAsTested(kind)) return translated(distributionLabels).titles[lower(conditions.distribution ?? 'WEIBULL')];
  return kind === 'MODES' ? titles.modes : titles.stress;
}

function ResultView({ fit, needsSecondPerson }: { fit: Fit; needsSecondPerson: boolean }) {
  const { id, design, dataset } = fit;
  const isOpen = !design.isArchived && !dataset.isArchived;
  const mayRun = useHasRole('ENGINEER') && isOpen;
  return (
    <Page
      title={titleOf(fit)}
      breadcrumbs={breadcrumbsTo(design, dataset)}
      marker={<Marker designId={design.id} />}
      tags={<FitTags {...fit} />}
      note={resultWords.made(kindName(fit), actorName(fit.createdBy), formatMoment(fit.createdAt))}
      actions={
        <>
          <Downloads fit={fit} />
          {mayRun && !fit.isStale && (
            <LinkButton href={runAgainLink(dataset.id, id)} icon={RotateCw}>
              {fitWords.runAgain}
            </LinkButton>
          )}
          <ReviewButtons fit={fit} isOpen={isOpen} needsSecondPerson={needsSecondPerson} />
        </>
      }
    >
      {fit.status === 'WITHDRAWN' && (
        <Notice tone="bad">
          <b>{resultWords.withdrawnNote}</b> {fit.reviews.at(-1)?.reason}
        </Notice>
      )}
      {fit.isStale && <StaleNotice datasetId={dataset.id} fitId={id} mayRun={mayRun} />}
      <Answer fit={fit} />
      <KeyFigures fit={fit} />
      <FitWarnings fit={fit} mayRun={mayRun} />
      <UrlTabs
        tabs={[
          { key: 'result', label: resultWords.tabs.result, panel: <Plots fit={fit} /> },
          { key: 'remaining', label: resultWords.tabs.remaining, panel: <Calculator fit={fit} /> },
          canBeSimulated(fit) && {
            key: 'simulation',
            label: resultWords.tabs.simulation,
            panel: <Simulation fit={fit} mayRun={mayRun} />,
          },
          { key: 'trace', label: resultWords.tabs.trace, panel: <Trace fit={fit} /> },
          {
            key: 'review',
            label: resultWords.tabs.review,
            panel: <Reviews fit={fit} isOpen={isOpen} needsSecondPerson={needsSecondPerson} />,
          },
        ]}
      />
    </Page>
  );
}

export default function ResultPage({ id }: { id: string }) {
  const query = useGraphQuery(FitQuery, { id });
  return (
    <LoadedPage query={query} pick={({ fit }) => fit}>
      {(fit, { serverSettings }) => <ResultView fit={fit} needsSecondPerson={serverSettings.requiresSecondPerson} />}
    </LoadedPage>
  );
}
