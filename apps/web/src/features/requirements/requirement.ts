import type { JudgedLife } from '@motorlife/domain';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { asItHolds, Judged } from '../fits/judged.ts';
import { holdsUnder, type UnderMission } from '../fits/missions.ts';

export const RequirementFields = graphql(`
  fragment RequirementFields on Requirement {
    id
    percent
    reliability
    life
    unit
    confidence
    mode
    reference
    mission {
      id
      name
      revision
      fileId
    }
  }
`);

export type Requirement = ResultOf<typeof RequirementFields>;

export const JudgedRequirement = graphql(
  `
    fragment JudgedRequirement on Requirement {
      ...RequirementFields
      result {
        ...Judged
        failedBefore
        furtherTime
        shownOn
      }
      cautions {
        code
        message
      }
      whyNoResult {
        message
      }
    }
  `,
  [RequirementFields, Judged],
);

export type JudgedRequirement = ResultOf<typeof JudgedRequirement>;

export const hasVerdict = (requirements: readonly JudgedRequirement[]): boolean =>
  requirements.some(({ result }) => result);

/**
 * The verdicts of those requirements that are about a fit's own B-lives. One on a single mode is not about the lives
 * of the whole motor, nor one under another mission about these.
 */
export function requiredOfLives(
  requirements: readonly JudgedRequirement[],
  fit: UnderMission & { readonly mode: string | null },
): JudgedLife[] {
  const ofLives = requirements.filter((requirement) => (fit.mode || !requirement.mode) && holdsUnder(requirement, fit));
  return ofLives.flatMap(({ result }) => (result ? asItHolds(result) : []));
}
