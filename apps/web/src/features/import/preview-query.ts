import { graphql, type ResultOf } from '../../shared/api/graphql.ts';

export const ImportPreviewQuery = graphql(`
  query ImportPreview(
    $datasetId: ID
    $fileIds: [ID!]!
    $names: [String!]
    $reading: ReadingSettingsInput
    $readAnew: Boolean
  ) {
    importPreview(datasetId: $datasetId, fileIds: $fileIds, names: $names, reading: $reading, readAnew: $readAnew) {
      name
      reading
      notes {
        code
        message
      }
      motorSerials
      hasMotorColumn
      failure {
        settings
        code
        message
      }
      preview {
        kind
        encoding
        sheet
        columns {
          header
          role
          unit
        }
        rows {
          line
          cells
        }
        statusWords {
          word
          meaning
        }
        doubts {
          message
        }
      }
    }
  }
`);

export type FileReading = ResultOf<typeof ImportPreviewQuery>['importPreview'][number];

export type Preview = NonNullable<FileReading['preview']>;
