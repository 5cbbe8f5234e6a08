import { formatList } from '@motorlife/messages';
import { useQueries, useQuery } from '@tanstack/react-query';
import { graphql } from '../../shared/api/graphql.ts';
import { fetchAllPages } from '../../shared/api/pages.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { ErrorNotice } from '../../shared/parts/notice.tsx';
import { compareThese, fitsOfDesign, type Member } from './members.tsx';
import { compareWords } from './words.ts';

const CurrentFits = graphql(`
  query CurrentFits($after: String) {
    designs(first: 100, after: $after) {
      nodes {
        id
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

/** A design that is in the comparison already comes in again with another of its fits, for as long as it has one. */
export function AddDesign({ members }: { members: readonly Member[] }) {
  const { data: designs = [], error } = useQuery({
    queryKey: ['current fits'],
    queryFn: () => fetchAllPages(CurrentFits, {}, (data) => data.designs),
  });
  const ids = members.map(({ id }) => id);
  const designIds = [...new Set(members.map(({ design }) => design.id))];
  const fitLists = useQueries({ queries: designIds.map(fitsOfDesign) });
  const options = designs.flatMap(({ id, name, currentFit }) => {
    const wholeMotorFits = fitLists[designIds.indexOf(id)]?.data?.filter(({ kind }) => kind === 'WHOLE_MOTOR') ?? [];
    const next = [currentFit, ...wholeMotorFits].find((fit) => fit && !ids.includes(fit.id));
    return next ? [[next.id, name] as const] : [];
  });
  const unlisted = designs.filter(({ currentFit }) => !currentFit).map(({ name }) => name);
  return (
    <div className="member adding">
      <SelectField
        aria-label={compareWords.add}
        description={unlisted.length > 0 && compareWords.unlisted(formatList(unlisted, 3))}
        options={[['', `${compareWords.add}…`], ...options]}
        value=""
        onChange={(id) => compareThese([...ids, id])}
      />
      <ErrorNotice error={error} />
    </div>
  );
}
