import { formatLevel } from '@motorlife/export/content';
import { reportLabels } from '@motorlife/messages/labels';
import { GitCompareArrows } from 'lucide-react';
import { Link } from 'wouter';
import { graphql } from '../../shared/api/graphql.ts';
import type { ResultOf } from '../../shared/api/graphql.ts';
import { useAsk, useWrite } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { useMay } from '../../shared/api/session.ts';
import { useDialog } from '../../shared/forms/dialog.tsx';
import { Facts } from '../../shared/parts/facts.tsx';
import { Found } from '../../shared/parts/found.tsx';
import { Refused, Warnings } from '../../shared/parts/message.tsx';
import { Notice, Tag } from '../../shared/parts/notice.tsx';
import { Card, LinkButton, Page } from '../../shared/parts/page.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { linkTo, useView } from '../../shared/url/view.ts';
import { formatMoment, lifeIn } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { settingWords } from '../../shared/words/setting-words.ts';
import { commonWords } from '../../shared/words/words.ts';
import { conditionsText } from '../fits/conditions.ts';
import { figureOf } from '../fits/figure-text.ts';
import { DoubtRange, Headline, NewerDraft } from '../fits/headline.tsx';
import { settingText } from '../fits/setting-text.ts';
import { StaleNotice } from '../fits/stale-notice.tsx';
import { FitTags } from '../fits/tags.tsx';
import { fitWords } from '../fits/words.ts';
import { Judged } from '../requirements/requirement.ts';
import { Requirements } from '../requirements/requirements.tsx';
import { useDatasetsOf } from './catalog/catalog.ts';
import { DesignFields } from './catalog/design.ts';
import { DesignLink, Marker } from './catalog/marker.tsx';
import { Datasets } from './datasets.tsx';
import { DesignDialog } from './design-dialog.tsx';
import { History } from './history/history.tsx';
import { designWords } from './words.ts';
import { WorkButtons } from './work-buttons.tsx';

const DesignQuery = graphql(
  `
    query Design($id: ID!) {
      design(id: $id) {
        ...DesignFields
        headlineFit {
          ...Headline
        }
        whyNoHeadline {
          message
        }
        judged: requirements {
          ...Judged
        }
        whole: currentFit {
          id
        }
        predecessor {
          currentFit {
            id
          }
        }
      }
    }
  `,
  [DesignFields, Headline, Judged],
);
type Shown = NonNullable<ResultOf<typeof DesignQuery>['design']>;

const ArchiveDesign = graphql(`
  mutation ArchiveDesign($id: ID!, $isArchived: Boolean!) {
    designArchive(id: $id) @skip(if: $isArchived) {
      userErrors {
        message
      }
    }
    designUnarchive(id: $id) @include(if: $isArchived) {
      userErrors {
        message
      }
    }
  }
`);

/** More would push the requirements off the screen, so they start folded. */
const OPEN_CAUTIONS = 3;

function HeadlineFigures({ fit }: { fit: Headline }) {
  const fitLabels = useWords(fitWords);
  const report = useWords(reportLabels);
  const b10 = figureOf(fit.b10, fit, lifeIn(fit.timeUnit));
  const sample = fitLabels.failedOf(fit.sample.failures, fit.sample.units);
  return (
    <>
      <div>
        <p className="row">
          <span className="answer">
            {report.life('B10')} {b10.value}
          </span>
          <FitTags {...fit} />
        </p>
        <p className="muted">{[b10.range, sample, conditionsText(fit), formatMoment(fit.createdAt)].join(' · ')}</p>
        <DoubtRange fit={fit} />
      </div>
      {fit.newerDraft && (
        <Notice tone={fit.newerDraft.disagrees ? 'warn' : 'plain'}>
          <NewerDraft newer={fit.newerDraft} />
        </Notice>
      )}
      {fit.cautions.length > 0 && (
        <details open={fit.cautions.length <= OPEN_CAUTIONS}>
          <summary>{fitLabels.cautions(fit.cautions.length)}</summary>
          <div className="stack tight">
            <Warnings warnings={fit.cautions} />
          </div>
        </details>
      )}
    </>
  );
}

function Standing({ design }: { design: Shown }) {
  const fit = design.headlineFit;
  const words = useWords(designWords);
  const { analysis } = useWords(settingWords);
  return (
    <Card title={words.headline} actions={fit && <Link href={`/results/${fit.id}`}>{words.openFit}</Link>}>
      {fit ? <HeadlineFigures fit={fit} /> : <p className="muted">{design.whyNoHeadline?.message}</p>}
      <Facts
        facts={[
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
  const words = useWords(designWords);
  const common = useWords(commonWords);
  const { id, name, isArchived, whole, referenceDataset, headlineFit, judged } = design;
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
      {headlineFit?.isStale && referenceDataset && (
        <StaleNotice datasetId={referenceDataset.id} fitId={headlineFit.id} mayRun={mayWrite} />
      )}
      <div className="columns main-side">
        <div className="stack">
          <Standing design={design} />
          <Requirements design={design} requirements={judged} timeUnit={headlineFit?.timeUnit} mayWrite={mayWrite} />
        </div>
        <Datasets design={design} mayWrite={mayWrite} />
      </div>
      {datasetId && (
        <History design={design} datasetId={datasetId} requirements={judged} headlineSeries={headlineFit?.series} />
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
