import { graphql, UserError } from '../../shared/api/graphql.ts';

export const CreateMission = graphql(
  `
    mutation CreateMission($input: MissionInput!) {
      missionCreate(input: $input) {
        mission {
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

export const ReviseMission = graphql(
  `
    mutation ReviseMission($id: ID!, $fileId: ID!, $reason: String!, $expected: JSON) {
      missionRevise(id: $id, fileId: $fileId, reason: $reason, expected: $expected) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

export const UpdateMission = graphql(
  `
    mutation UpdateMission($id: ID!, $note: String!, $expected: JSON) {
      missionUpdate(id: $id, note: $note, expected: $expected) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

export const ArchiveMission = graphql(
  `
    mutation ArchiveMission($id: ID!, $isArchived: Boolean!) {
      missionArchive(id: $id) @skip(if: $isArchived) {
        userErrors {
          ...UserError
        }
      }
      missionUnarchive(id: $id) @include(if: $isArchived) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);
