import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { Judged } from '../fits/judged.ts';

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
