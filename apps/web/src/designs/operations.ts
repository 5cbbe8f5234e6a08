import { graphql } from '../api/graphql.ts';
import type { ResultOf } from '../api/graphql.ts';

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

export const DesignFields = graphql(
  `
    fragment DesignFields on Design {
      id
      name
      isArchived
      createdAt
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

export const CreateDesign = graphql(`
  mutation CreateDesign($input: DesignInput!) {
    designCreate(input: $input) {
      design {
        id
      }
      userErrors {
        code
        message
      }
    }
  }
`);

export const UpdateDesign = graphql(`
  mutation UpdateDesign($id: ID!, $change: DesignChangeInput!) {
    designUpdate(id: $id, change: $change) {
      userErrors {
        code
        message
      }
    }
  }
`);

export const ArchiveDesign = graphql(`
  mutation ArchiveDesign($id: ID!, $isArchived: Boolean!) {
    designArchive(id: $id) @skip(if: $isArchived) {
      userErrors {
        code
        message
      }
    }
    designUnarchive(id: $id) @include(if: $isArchived) {
      userErrors {
        code
        message
      }
    }
  }
`);

export const CreateDataset = graphql(`
  mutation CreateDataset($input: DatasetInput!) {
    datasetCreate(input: $input) {
      dataset {
        id
      }
      userErrors {
        code
        message
      }
    }
  }
`);

export const CreateRequirement = graphql(`
  mutation CreateRequirement($designId: ID!, $input: RequirementInput!) {
    requirementCreate(designId: $designId, input: $input) {
      userErrors {
        code
        message
      }
    }
  }
`);

export const UpdateRequirement = graphql(`
  mutation UpdateRequirement($id: ID!, $change: RequirementChangeInput!) {
    requirementUpdate(id: $id, change: $change) {
      userErrors {
        code
        message
      }
    }
  }
`);

export const RemoveRequirement = graphql(`
  mutation RemoveRequirement($id: ID!, $reason: String!) {
    requirementRemove(id: $id, reason: $reason) {
      userErrors {
        code
        message
      }
    }
  }
`);
