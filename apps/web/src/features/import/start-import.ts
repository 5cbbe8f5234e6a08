import { useMutation } from '@tanstack/react-query';
import { graphql } from '../../shared/api/graphql.ts';
import type { Input } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { useRetryKey } from '../../shared/api/retry-key.ts';
import type { Typed } from '../../shared/forms/form.tsx';
import type { Job } from '../jobs/job.ts';
import { datasetAt } from './destination.tsx';
import type { Destination } from './destination.tsx';

const StartImport = graphql(`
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
        message
      }
    }
  }
`);

const LOSSES = ['correction_not_carried', 'import_drops_events'];

interface Request {
  readonly fileIds: string[];
  readonly names: string[];
  readonly reading: Input<'ReadingSettingsInput'>;
  readonly readAnew: boolean;
  readonly overlap: Input<'Overlap'> | null;
}

/** `offersDrop` holds once the server has named what this very request would lose, so that nothing goes unseen. */
export function useStartImport(destination: Destination, request: Request, job: Job | null | undefined) {
  const keyed = useRetryKey();
  const contentFor = (datasetId: string) => JSON.stringify([datasetId, request]);
  const start = useMutation({
    async mutationFn(typed: Typed) {
      const datasetId = await datasetAt(destination, typed);
      const asked = { ...request, datasetId, dropCorrections: typed.data.has('drop') };
      const started = await keyed(asked, (key) => mutate(StartImport, { ...asked, key }));
      return { job: started.job, content: contentFor(datasetId) };
    },
  });
  const isAsSent = start.data?.content === contentFor(destination.datasetId) && start.data.job?.id === job?.id;
  return { start, offersDrop: isAsSent && LOSSES.includes(job?.failure?.code ?? '') };
}
