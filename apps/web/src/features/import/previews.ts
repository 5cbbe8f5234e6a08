import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData } from '@tanstack/react-query';
import { restingOn } from '../../shared/api/follows.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { useDatasetsOf } from '../designs/catalog/catalog.ts';
import type { Destination } from './destination.tsx';
import { ImportPreviewQuery, type FileReading } from './preview-query.ts';
import { readingInput, type ReadingDraft } from './reading.ts';
import type { Uploaded } from './work.ts';

export interface ListedFile {
  readonly file: Uploaded;
  /** It is undefined until the server has looked at the file. */
  readonly reading: FileReading | undefined;
}

/** The variables that a preview and an import share. */
export const readingRequest = (files: readonly Uploaded[], draft: ReadingDraft) => ({
  fileIds: files.map(({ id }) => id),
  names: files.map(({ name }) => name),
  reading: readingInput(draft),
  readAnew: draft.isReadAnew,
});

/** Asks the server how it would read each file. `isChecking` is true while the answer lags behind the draft. */
export function usePreviews(
  files: readonly Uploaded[],
  draft: ReadingDraft,
  destination: Destination,
  enabled: boolean,
) {
  const { designId, datasetId } = destination;
  // The dataset's earlier files decide what is left on automatic.
  const version = useDatasetsOf(designId).data?.find(({ id }) => id === datasetId)?.version;
  const [settledDraft] = useDebouncedValue(draft, 300);
  const previews = useGraphQuery(
    ImportPreviewQuery,
    { ...readingRequest(files, settledDraft), datasetId: datasetId || null },
    { ...restingOn(version ?? 0), enabled: enabled && files.length > 0, placeholderData: keepPreviousData },
  );
  const rows = files.map((file, index): ListedFile => {
    const reading = previews.data?.importPreview[index];
    // The answer for an earlier list of files stays until the next has come.
    const isOfOtherFile = previews.isPlaceholderData && reading?.name !== file.name;
    return { file, reading: isOfOtherFile ? undefined : reading };
  });
  return { previews, rows, isChecking: settledDraft !== draft || previews.isLoading || previews.isPlaceholderData };
}
