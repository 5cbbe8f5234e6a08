import { ActionIcon, CloseButton } from '@mantine/core';
import type { Style } from '@motorlife/charts/style';
import { useQuery } from '@tanstack/react-query';
import { Pin } from 'lucide-react';
import { Link } from 'wouter';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { fetchAllPages } from '../../shared/api/pages.ts';
import { request } from '../../shared/api/request.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { changeView } from '../../shared/url/view.ts';
import { commonWords } from '../../shared/words/words.ts';
import { StyleMarker } from '../designs/catalog/marker.tsx';
import { FitPlace, FitSummary } from '../fits/fragments.ts';
import { FitTags } from '../fits/tags.tsx';
import { Comparable, goesWith } from '../fits/comparable.ts';
import { fitLabel, numberDuplicates } from './fit-labels.ts';
import { compareWords } from './words.ts';

const MemberQuery = graphql(
  `
    query Member($id: ID!) {
      fit(id: $id) {
        ...FitSummary
        ...FitPlace
        ...Comparable
      }
    }
  `,
  [FitSummary, FitPlace, Comparable],
);
export type Member = NonNullable<ResultOf<typeof MemberQuery>['fit']>;

/** Loads the fits with these ids. An id that names no fit gives null. */
export const useMembers = (ids: readonly string[]) =>
  useQuery({
    queryKey: ['members', ids],
    queryFn: () => Promise.all(ids.map(async (id) => (await request(MemberQuery, { id })).fit)),
  });

/** Leaves out what changed between the fits, whose first answer reads their records. */
const OfferedFits = graphql(
  `
    query OfferedFits($designId: ID!, $after: String) {
      fits(filter: { designId: $designId }, first: 100, after: $after) {
        nodes {
          ...FitSummary
          ...Comparable
          dataset {
            id
            name
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [FitSummary, Comparable],
);

export const fitsOfDesign = (designId: string) => ({
  queryKey: ['fits of', designId],
  queryFn: () => fetchAllPages(OfferedFits, { designId }, ({ fits }) => fits),
});

export const compareThese = (ids: readonly string[]): void => changeView({ fits: ids.join() }, { step: true });

interface Props {
  readonly fit: Member;
  readonly style: Style;
  /** All the fits in the comparison, of which this one is at `index`. The first is the baseline. */
  readonly members: readonly Member[];
  readonly index: number;
  readonly hasMission: boolean;
}

/** One fit of the comparison, with a list of its design's other fits that can take its place. */
export function MemberCard({ fit, style, members, index, hasMission }: Props) {
  const { id, design } = fit;
  const ids = members.map((member) => member.id);
  const { data: designFits = [fit] } = useQuery(fitsOfDesign(design.id));
  const offered = designFits.filter(
    (other) => other.id === id || goesWith(other, members.toSpliced(index, 1), hasMission),
  );
  const labels = numberDuplicates(offered.map(fitLabel));
  const others = ids.toSpliced(index, 1);
  const options = offered
    .map((other, position) => [other.id, labels[position]!] as const)
    .filter(([other]) => !others.includes(other));
  return (
    <div className="member" data-pinned={index === 0 || undefined}>
      <span className="named">
        <StyleMarker style={style} />
        <Link href={`/results/${id}`} className="name">
          {design.name}
        </Link>
      </span>
      <SelectField
        size="xs"
        aria-label={compareWords.whichFit(design.name)}
        options={options}
        value={id}
        onChange={(chosen) => compareThese(ids.with(index, chosen))}
      />
      <footer>
        <div className="row">
          {index === 0 && (
            <Tag tone="info">
              <Pin /> {compareWords.baseline}
            </Tag>
          )}
          <FitTags {...fit} />
        </div>
        {index > 0 && (
          <ActionIcon
            variant="subtle"
            color="gray"
            title={compareWords.pin}
            aria-label={`${compareWords.pin}: ${design.name}`}
            onClick={() => compareThese([id, ...others])}
          >
            <Pin />
          </ActionIcon>
        )}
        <CloseButton aria-label={`${commonWords.remove}: ${design.name}`} onClick={() => compareThese(others)} />
      </footer>
    </div>
  );
}
