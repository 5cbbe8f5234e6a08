import { graphql, type ResultOf } from '../../shared/api/graphql.ts';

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
  }
`);

export type Requirement = ResultOf<typeof RequirementFields>;

export const JudgedRequirement = graphql(
  `
    fragment JudgedRequirement on Requirement {
      ...RequirementFields
      result {
        verdict
        isStale
        barredBy
        life
        estimate
        lower
        upper
        failedBefore
        furtherTime
        shownOn
      }
      cautions {
        message
      }
      whyNoResult {
        message
      }
    }
  `,
  [RequirementFields],
);

export type JudgedRequirement = ResultOf<typeof JudgedRequirement>;
