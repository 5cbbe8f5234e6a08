import { Link } from 'wouter';
import { graphql } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { Card } from '../../shared/parts/card.tsx';
import { PagedTable } from '../../shared/parts/paged.tsx';
import { formatMoment } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import { FitTags } from '../fits/tags.tsx';
import { fitWords } from '../fits/words.ts';
import { missionWords } from './words.ts';

const MissionFits = graphql(`
  query MissionFits($id: ID!, $after: String) {
    fits(filter: { missionId: $id }, first: 20, after: $after) {
      nodes {
        id
        createdAt
        status
        isStale
        isTrial
        mission {
          revision
        }
        design {
          name
        }
        dataset {
          name
        }
      }
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

export const RequiredBy = ({ designs }: { designs: readonly { id: string; name: string }[] }) => (
  <Card title={missionWords.requiredBy} note={designs.length === 0 && missionWords.notRequired}>
    {designs.length > 0 && (
      <ul className="items">
        {designs.map(({ id, name }) => (
          <li key={id}>
            <Link href={`/designs/${id}`}>{name}</Link>
          </li>
        ))}
      </ul>
    )}
  </Card>
);

export function FitsUnder({ id }: { id: string }) {
  const fits = usePages(MissionFits, { id }, (data) => data.fits);
  return (
    <Card title={missionWords.fits}>
      <PagedTable
        pages={fits}
        empty={missionWords.noFits}
        label={missionWords.fits}
        className="stacked"
        columns={[
          { head: fitWords.fit, cell: (fit) => <Link href={`/results/${fit.id}`}>{formatMoment(fit.createdAt)}</Link> },
          { head: commonWords.dataset, cell: ({ design, dataset }) => `${design.name} / ${dataset.name}` },
          { head: missionWords.revision, cell: ({ mission }) => missionWords.revisionNumber(mission!.revision) },
          { head: commonWords.status, cell: (fit) => <FitTags {...fit} /> },
        ]}
      />
    </Card>
  );
}
