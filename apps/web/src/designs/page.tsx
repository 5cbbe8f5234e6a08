import { formatLevel } from '@motorlife/export/content';
import { reportLabels } from '@motorlife/messages/labels';
import { GitCompareArrows } from 'lucide-react';
import { Link } from 'wouter';
import { FitSummary } from '../api/fragments.ts';
import { graphql } from '../api/graphql.ts';
import type { ResultOf } from '../api/graphql.ts';
import { useAsk, useWrite } from '../api/queries.ts';
import { mutate } from '../api/request.ts';
import { useDialog } from '../forms/dialog.tsx';
import { Facts } from '../parts/facts.tsx';
import { FitTags, kindName, StaleNotice, Verdict } from '../parts/fit-parts.tsx';
import { figureOf, formatMoment, lifeIn, targetText } from '../parts/formats.ts';
import { Found } from '../parts/found.tsx';
import { Refused } from '../parts/message.tsx';
import { Tag } from '../parts/notice.tsx';
import { Card, LinkButton, Page } from '../parts/page.tsx';
import { RowMenu } from '../parts/row-menu.tsx';
import { settingText } from '../parts/setting-text.ts';
import { WorkButtons } from '../parts/work-buttons.tsx';
import { useWords } from '../shell/language.ts';
import { useMay } from '../shell/session.ts';
import { settingWords } from '../shell/setting-words.ts';
import { linkTo, useView } from '../shell/url.ts';
import { commonWords } from '../shell/words.ts';
import { useDatasetsOf } from './catalog.ts';
import { Datasets } from './datasets.tsx';
import { DesignDialog } from './design-dialog.tsx';
import { History } from './history.tsx';
import { DesignLink, Marker } from './marker.tsx';
import { ArchiveDesign, DesignFields } from './operations.ts';
import { standingFit } from './series.ts';
import { designWords } from './words.ts';

const DesignQuery = graphql(
  `
    query Design($id: ID!) {
      design(id: $id) {
        ...DesignFields
        whole: currentFit {
          ...FitSummary
        }
        modes: currentFit(kind: MODES) {
          ...FitSummary
        }
        arrhenius: currentFit(kind: ARRHENIUS) {
          ...FitSummary
        }
        targetResult {
          verdict
          percent
          life
        }
        predecessor {
          currentFit {
            id
          }
        }
      }
    }
  `,
  [DesignFields, FitSummary],
);
type Shown = NonNullable<ResultOf<typeof DesignQuery>['design']>;

function Standing({ design }: { design: Shown }) {
  const { targetResult, target } = design;
  const fit = standingFit(design);
  const [words, common, report, { analysis }] = [
    useWords(designWords),
    useWords(commonWords),
    useWords(reportLabels),
    useWords(settingWords),
  ];
  const b10 = fit && figureOf(fit.b10, fit, lifeIn(fit.timeUnit));
  return (
    <Card
      title={fit ? words.current : words.about}
      actions={fit && <Link href={`/results/${fit.id}`}>{words.openFit}</Link>}
    >
      {fit && b10 && (
        <div>
          <p className="row">
            <span className="answer">
              {report.life('B10')} {b10.value}
            </span>
            {targetResult && <Verdict verdict={targetResult.verdict} />}
            <FitTags {...fit} />
          </p>
          <p className="muted">
            {[
              b10.range,
              common.failedOf(fit.sample.failures, fit.sample.units),
              ...(fit === design.whole ? [] : [kindName(fit)]),
              formatMoment(fit.createdAt),
            ].join(' · ')}
          </p>
        </div>
      )}
      <Facts
        facts={[
          [words.target, target ? targetText(target) : common.none],
          [words.predecessor, design.predecessor && <DesignLink design={design.predecessor} />],
          [
            words.criteria,
            design.defaultCriteria !== null && settingText('failure_criteria', design.defaultCriteria, ''),
          ],
          [analysis.rated_efficiency, design.ratedEfficiency && formatLevel(design.ratedEfficiency)],
          ...design.attributes.map(({ name, value }) => [name, value] as const),
        ]}
      />
    </Card>
  );
}

function DesignView({ design }: { design: Shown }) {
  const [words, common] = [useWords(designWords), useWords(commonWords)];
  const { id, name, isArchived, whole, referenceDataset, targetResult } = design;
  const currentFit = standingFit(design);
  const isEngineer = useMay('ENGINEER');
  const mayWrite = isEngineer && !isArchived;
  const [dialog, open] = useDialog();
  const archive = useWrite(() => mutate(ArchiveDesign, { id, isArchived }));
  const asked = useView().get('dataset');
  const datasetId = useDatasetsOf(id).data?.find((one) => one.id === asked)?.id ?? referenceDataset?.id;
  const compared = [design.predecessor?.currentFit?.id, whole?.id].filter(Boolean).join();
  const actions = (
    <>
      {whole && (
        <LinkButton href={linkTo('/compare', { fits: compared })} icon={GitCompareArrows}>
          {words.compare}
        </LinkButton>
      )}
      {mayWrite && <WorkButtons designId={id} datasetId={datasetId} />}
      <RowMenu
        isLarge
        name={name}
        actions={[
          mayWrite && [words.editTitle, () => open((closes) => <DesignDialog design={design} {...closes} />)],
          isEngineer && [isArchived ? common.unarchive : common.archive, () => archive.mutate()],
        ]}
      />
    </>
  );
  return (
    <Page
      title={name}
      above={[[common.pages.designs, '/designs']]}
      marker={<Marker designId={id} />}
      tags={isArchived && <Tag>{common.archived}</Tag>}
      actions={actions}
    >
      <Refused error={archive.error} />
      {currentFit?.isStale && referenceDataset && (
        <StaleNotice datasetId={referenceDataset.id} fitId={currentFit.id} mayRun={mayWrite} />
      )}
      <div className="columns main-side">
        <Standing design={design} />
        <Datasets design={design} mayWrite={mayWrite} />
      </div>
      {datasetId && (
        <History
          design={design}
          datasetId={datasetId}
          targetLife={targetResult?.percent === 10 ? targetResult.life : null}
        />
      )}
      {dialog}
    </Page>
  );
}

export default function DesignPage({ id }: { id: string }) {
  return (
    <Found query={useAsk(DesignQuery, { id })} pick={({ design }) => design}>
      {(design) => <DesignView design={design} />}
    </Found>
  );
}
