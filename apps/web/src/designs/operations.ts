import { graphql } from '../api/graphql.ts';
import type { ResultOf } from '../api/graphql.ts';

export const DesignFields = graphql(`
  fragment DesignFields on Design {
    id
    name
    isArchived
    createdAt
    ratedEfficiency
    defaultCriteria
    target {
      percent
      life
      unit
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
`);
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
