import { formatList } from '@motorlife/messages';
import { useQueries, useQuery } from '@tanstack/react-query';
import { graphql } from '../../shared/api/graphql.ts';
import { fetchAllPages } from '../../shared/api/pages.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { ErrorNotice } from '../../shared/parts/notice.tsx';
import { Comparable, goesWith } from '../fits/comparable.ts';
import { compareThese, fitsOfDesign, type Member } from './members.tsx';
import { compareWords } from './words.ts';

const CurrentFits = graphql(
  `
    query CurrentFits($mode: String, $after: String) {
      designs(first: 50, after: $after) {
        nodes {
          id
          name
          headlineFit {
            ...Comparable
          }
          plain: currentFit(mode: $mode) {
            ...Comparable
          }
          stress: currentFit(kind: STRESS, mode: $mode) {
            ...Comparable
          }
          modes: currentFit(kind: MODES) {
            ...Comparable
          }
          arrhenius: currentFit(kind: ARRHENIUS, mode: $mode) {
            ...Comparable
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [Comparable],
);

/**
 * Each design comes in with the first of its current fits that goes with the members. One that is in the comparison
 * already comes in again with another of its fits, for as long as it has one.
 */
export function AddDesign({ members, hasMission }: { members: readonly Member[]; hasMission: boolean }) {
  const mode = members[0]?.mode ?? null;
  const { data: designs = [], error } = useQuery({
    queryKey: ['current fits', mode],
    queryFn: () => fetchAllPages(CurrentFits, { mode }, (data) => data.designs),
  });
  const ids = members.map(({ id }) => id);
  const designIds = [...new Set(members.map(({ design }) => design.id))];
  const fitLists = useQueries({ queries: designIds.map(fitsOfDesign) });
  const offers = designs.map(({ id, name, headlineFit, plain, stress, modes, arrhenius }) => {
    const candidates = [headlineFit, plain, stress, modes, arrhenius, ...(fitLists[designIds.indexOf(id)]?.data ?? [])];
    const next = candidates.find((fit) => fit && !ids.includes(fit.id) && goesWith(fit, members, hasMission));
    return { name, next, isMember: designIds.includes(id) };
  });
  const options = offers.flatMap(({ name, next }) => (next ? [[next.id, name] as const] : []));
  const unlisted = offers.filter(({ next, isMember }) => !next && !isMember).map(({ name }) => name);
  return (
    <div className="member adding">
      <SelectField
        aria-label={compareWords.add}
        description={
          unlisted.length > 0 &&
          (members.length === 0 ? compareWords.unanalysed : compareWords.unlisted)(formatList(unlisted, 3))
        }
        options={[['', `${compareWords.add}…`], ...options]}
        value=""
        onChange={(id) => compareThese([...ids, id])}
      />
      <ErrorNotice error={error} />
    </div>
  );
}
