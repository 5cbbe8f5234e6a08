import { useMutation } from '@tanstack/react-query';
import { GitCompareArrows } from 'lucide-react';
import { graphql, UserError, type ResultOf } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { useHasRole } from '../../shared/api/session.ts';
import { LinkButton } from '../../shared/parts/buttons.tsx';
import { LoadedPage } from '../../shared/parts/loaded-page.tsx';
import { ErrorNotice, Tag } from '../../shared/parts/notice.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { linkTo, useView } from '../../shared/url/view.ts';
import { commonWords } from '../../shared/words/words.ts';
import { Comparable, goesWith } from '../fits/comparable.ts';
import { Headline } from '../fits/headline.tsx';
import { StaleNotice } from '../fits/stale-notice.tsx';
import { JudgedRequirement } from '../requirements/requirement.ts';
import { Requirements } from '../requirements/requirements.tsx';
import { useDatasetsOf } from './catalog/catalog.ts';
import { DesignFields } from './catalog/design.ts';
import { Marker } from './catalog/marker.tsx';
import { Datasets } from './datasets.tsx';
import { DesignDialog } from './design-dialog.tsx';
import { History } from './history/history.tsx';
import { Standing } from './standing.tsx';
import { designWords } from './words.ts';
import { WorkButtons } from './work-buttons.tsx';

const DesignQuery = graphql(
  `
    query Design($id: ID!) {
      design(id: $id) {
        ...DesignFields
        headlineFit {
          ...Headline
          ...Comparable
        }
        whyNoHeadline {
          message
        }
        judged: requirements {
          ...JudgedRequirement
        }
        currentFit {
          ...Comparable
        }
        predecessor {
          headlineFit {
            ...Comparable
          }
          currentFit {
            ...Comparable
          }
        }
      }
    }
  `,
  [Comparable, DesignFields, Headline, JudgedRequirement],
);
type PageDesign = NonNullable<ResultOf<typeof DesignQuery>['design']>;

const ArchiveDesign = graphql(
  `
    mutation ArchiveDesign($id: ID!, $isArchived: Boolean!) {
      designArchive(id: $id) @skip(if: $isArchived) {
        userErrors {
          ...UserError
        }
      }
      designUnarchive(id: $id) @include(if: $isArchived) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

/** The predecessor's fit and the design's: their headline fits if those compare, else their plain ones, else its own alone. */
function fitsToCompare({ headlineFit, currentFit, predecessor }: PageDesign): Comparable[] {
  const pairs = [
    [predecessor?.headlineFit, headlineFit],
    [predecessor?.currentFit, currentFit],
  ];
  for (const [earlier, own] of pairs) if (earlier && own && goesWith(own, [earlier], false)) return [earlier, own];
  const own = headlineFit ?? currentFit;
  return own ? [own] : [];
}

function DesignView({ design }: { design: PageDesign }) {
  const { id, name, isArchived, referenceDataset, headlineFit, judged } = design;
  const isEngineer = useHasRole('ENGINEER');
  const mayWrite = isEngineer && !isArchived;
  const archive = useMutation({ mutationFn: () => mutate(ArchiveDesign, { id, isArchived }) });
  const requestedId = useView().get('dataset');
  const datasetId = useDatasetsOf(id).data?.find((dataset) => dataset.id === requestedId)?.id ?? referenceDataset?.id;
  const comparedFitIds = fitsToCompare(design)
    .map((fit) => fit.id)
    .join();
  const actions = (
    <>
      {comparedFitIds && (
        <LinkButton href={linkTo('/compare', { fits: comparedFitIds })} icon={GitCompareArrows}>
          {designWords.compare}
        </LinkButton>
      )}
      {mayWrite && <WorkButtons designId={id} datasetId={datasetId} />}
      <RowMenu
        isLarge
        name={name}
        actions={[
          mayWrite && { label: designWords.editTitle, dialog: <DesignDialog design={design} /> },
          isEngineer && { label: isArchived ? commonWords.unarchive : commonWords.archive, onSelect: archive.mutate },
        ]}
      />
    </>
  );
  return (
    <Page
      title={name}
      breadcrumbs={[{ name: commonWords.pages.designs, href: '/designs' }]}
      marker={<Marker designId={id} />}
      tags={isArchived && <Tag>{commonWords.archived}</Tag>}
      actions={actions}
    >
      <ErrorNotice error={archive.error} />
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
      {(datasetId || design.predecessor) && (
        <History design={design} datasetId={datasetId} requirements={judged} headline={headlineFit} />
      )}
    </Page>
  );
}

export default function DesignPage({ id }: { id: string }) {
  return (
    <LoadedPage query={useGraphQuery(DesignQuery, { id })} pick={({ design }) => design}>
      {(design) => <DesignView design={design} />}
    </LoadedPage>
  );
}
