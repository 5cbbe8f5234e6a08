import type { JudgedLife } from '@motorlife/domain';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { asItHolds, Judged } from '../fits/judged.ts';
import { JudgedRequirement, requiredOfLives } from '../requirements/requirement.ts';

/** This is apart from the fit's query, because the server refits to judge another target, which can be slow. */
const VerdictsQuery = graphql(
  `
    query VerdictsQuery($id: ID!) {
      fit(id: $id) {
        mode
        mission {
          fileId
        }
        requirementsDigest
        targets {
          ...Judged
        }
        requirements {
          ...JudgedRequirement
        }
      }
    }
  `,
  [Judged, JudgedRequirement],
);
type FitVerdicts = NonNullable<ResultOf<typeof VerdictsQuery>['fit']>;

export const useVerdicts = (id: string) => useGraphQuery(VerdictsQuery, { id });

/** The verdicts that are about a fit's own B-lives: its design's requirements, and for the other B-lives its own targets. */
export function verdictsOnLives(fit: FitVerdicts): JudgedLife[] {
  const required = requiredOfLives(fit.requirements, fit);
  const own = fit.targets.filter((target) => !required.some(({ percent }) => percent === target.percent));
  return [...required, ...own.map(asItHolds)];
}
