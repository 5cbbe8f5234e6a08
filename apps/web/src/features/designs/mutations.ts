import { graphql, UserError } from '../../shared/api/graphql.ts';

export const CreateDesign = graphql(
  `
    mutation CreateDesign($input: DesignInput!) {
      designCreate(input: $input) {
        design {
          id
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

export const UpdateDesign = graphql(
  `
    mutation UpdateDesign($id: ID!, $change: DesignChangeInput!, $expected: JSON) {
      designUpdate(id: $id, change: $change, expected: $expected) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

export const CreateDataset = graphql(
  `
    mutation CreateDataset($input: DatasetInput!) {
      datasetCreate(input: $input) {
        dataset {
          id
        }
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);
