import { graphql, type ResultOf } from '../../../shared/api/graphql.ts';
import { RequirementFields } from '../../requirements/requirement.ts';

export const DesignFields = graphql(
  `
    fragment DesignFields on Design {
      id
      name
      isArchived
      ratedEfficiency
      defaultCriteria
      requirements {
        ...RequirementFields
      }
      attributes {
        name
        value
      }
      predecessor {
        id
        name
      }
      referenceDataset {
        id
        name
        timeUnit
      }
    }
  `,
  [RequirementFields],
);

export type Design = ResultOf<typeof DesignFields>;
