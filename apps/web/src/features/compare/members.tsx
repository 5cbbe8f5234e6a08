import { ActionIcon, CloseButton } from '@mantine/core';
import type { Style } from '@motorlife/charts/style';
import { useQuery } from '@tanstack/react-query';
import { Pin } from 'lucide-react';
import { Link } from 'wouter';
import { graphql } from '../../shared/api/graphql.ts';
import type { ResultOf } from '../../shared/api/graphql.ts';
import { allOf } from '../../shared/api/pages.ts';
import { request } from '../../shared/api/request.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { Refused } from '../../shared/parts/message.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { changeView } from '../../shared/url/view.ts';
import { formatMoment, lifeIn } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { StyleMarker } from '../designs/catalog/marker.tsx';
import { figureOf } from '../fits/figure-text.ts';
import { FitList } from '../fits/fit-list.ts';
import { FitPlace, FitSummary } from '../fits/fragments.ts';
import { FitTags } from '../fits/tags.tsx';
import { fitWords } from '../fits/words.ts';
import { toldApart } from './fit-labels.ts';
import { compareWords } from './words.ts';

const MemberQuery = graphql(
  `
    query Member($id: ID!) {
      fit(id: $id) {
        ...FitSummary
        ...FitPlace
      }
    }
  `,
  [FitSummary, FitPlace],
);
export type Member = NonNullable<ResultOf<typeof MemberQuery>['fit']>;

const CurrentFits = graphql(`
  query CurrentFits($after: String) {
    designs(first: 100, after: $after) {
      nodes {
        name
        currentFit {
          id
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

/** Null for an id that is no fit's. */
export const useMembers = (ids: readonly string[]) =>
  useQuery({
    queryKey: ['members', ids],
    queryFn: () => Promise.all(ids.map(async (id) => (await request(MemberQuery, { id })).fit)),
  });

const compareThese = (ids: readonly string[]): void => changeView({ fits: ids.join() }, { step: true });

/** A design that is there already can be added again, to set two of its fits side by side. */
export function AddDesign({ ids }: { ids: readonly string[] }) {
  const words = useWords(compareWords);
  const { data = [], error } = useQuery({
    queryKey: ['current fits'],
    queryFn: () => allOf(CurrentFits, {}, ({ designs }) => designs),
  });
  const options = data.flatMap(({ name, currentFit }) => (currentFit ? [[currentFit.id, name] as const] : []));
  return (
    <div className="member adding">
      <SelectField
        aria-label={words.add}
        description={words.tooFew}
        options={[['', `${words.add}…`], ...options]}
        value=""
        onChange={(id) => compareThese([...ids, id])}
      />
      <Refused error={error} />
    </div>
  );
}

export function MemberCard({
  fit,
  style,
  ids,
  index,
}: {
  fit: Member;
  style: Style;
  ids: readonly string[];
  index: number;
}) {
  const words = useWords(compareWords);
  const common = useWords(commonWords);
  const fitLabels = useWords(fitWords);
  const { id, design } = fit;
  const { data = [fit] } = useQuery({
    queryKey: ['fits of', design.id],
    queryFn: () => allOf(FitList, { filter: { designId: design.id }, first: 100 }, ({ fits }) => fits),
  });
  const offered = data.filter((one) => one.id === id || one.kind === 'WHOLE_MOTOR' || one.kind === 'ONE_MODE');
  const labels = toldApart(
    offered.map((one) =>
      [
        formatMoment(one.createdAt),
        `B10 ${figureOf(one.b10, one, lifeIn(one.timeUnit)).value}`,
        one.dataset.name,
        one.mode,
        one.assumedShape !== null && fitLabels.assumedShape(one.assumedShape),
        one.isTrial ? fitLabels.trial : fitLabels.statuses[one.status],
      ]
        .filter(Boolean)
        .join(' · '),
    ),
  );
  const options = offered.map((one, at) => [one.id, labels[at]!] as const);
  const others = ids.toSpliced(index, 1);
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
        aria-label={words.whichFit(design.name)}
        options={options}
        value={id}
        onChange={(chosen) => compareThese(ids.with(index, chosen))}
      />
      <footer>
        {' '}
        <div className="row">
          {index === 0 && (
            <Tag tone="info">
              <Pin /> {words.baseline}
            </Tag>
          )}
          <FitTags {...fit} />
        </div>
        {index > 0 && (
          <ActionIcon
            variant="subtle"
            color="gray"
            title={words.pin}
            aria-label={`${words.pin}: ${design.name}`}
            onClick={() => compareThese([id, ...others])}
          >
            <Pin />
          </ActionIcon>
        )}
        <CloseButton aria-label={`${common.remove}: ${design.name}`} onClick={() => compareThese(others)} />
      </footer>
    </div>
  );
}
