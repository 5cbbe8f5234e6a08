import { useMutation } from '@tanstack/react-query';
import { graphql, UserError, type Input } from '../../shared/api/graphql.ts';
import { useRetryKey } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import type { FormValues } from '../../shared/forms/form.tsx';
import type { Job } from '../jobs/job.ts';
import { ensureDataset, type Destination } from './destination.tsx';
import type { readingRequest } from './previews.ts';

const StartImport = graphql(
  `
    mutation StartImport(
      $datasetId: ID!
      $fileIds: [ID!]!
      $names: [String!]
      $reading: ReadingSettingsInput
      $readAnew: Boolean
      $overlap: Overlap
      $dropCorrections: Boolean
      $key: String
    ) {
      datasetImport(
        datasetId: $datasetId
        fileIds: $fileIds
        names: $names
        reading: $reading
        readAnew: $readAnew
        overlap: $overlap
        dropCorrections: $dropCorrections
        idempotencyKey: $key
      ) {
        job {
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

const LOSS_CODES = ['correction_not_carried', 'import_drops_events'];

type ImportRequest = ReturnType<typeof readingRequest> & { readonly overlap: Input<'Overlap'> | null };

/**
 * Starts an import. `offersDrop` says whether to offer importing without the corrections that fit nothing. It is true
 * only after the server has named what this same request would lose, so that nothing is dropped unseen.
 */
export function useStartImport(destination: Destination, request: ImportRequest, job: Job | null | undefined) {
  const withRetryKey = useRetryKey();
  const contentFor = (datasetId: string) => JSON.stringify([datasetId, request]);
  const start = useMutation({
    async mutationFn(values: FormValues) {
      const datasetId = await ensureDataset(destination, values);
      const variables = { ...request, datasetId, dropCorrections: values.data.has('drop') };
      const started = await withRetryKey(variables, (key) => mutate(StartImport, { ...variables, key }));
      return { job: started.job, content: contentFor(datasetId) };
    },
  });
  const isAsSent = start.data?.content === contentFor(destination.datasetId) && start.data.job?.id === job?.id;
  return { start, offersDrop: isAsSent && LOSS_CODES.includes(job?.failure?.code ?? '') };
}
