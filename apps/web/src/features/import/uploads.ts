import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { upload } from '../../shared/api/upload.ts';
import { isStray, type PickedFile } from './picked-files.ts';
import type { ChangeWork, Uploaded } from './work.ts';

const byName = (first: Uploaded, second: Uploaded) => first.name.localeCompare(second.name, 'en', { numeric: true });

/** Two benches may each have a log.csv, so a file is left out only if both its name and its content are listed. */
function withAdded(listed: readonly Uploaded[], added: readonly Uploaded[]): Uploaded[] {
  const isNew = (file: Uploaded) => !listed.some(({ id, name }) => id === file.id && name === file.name);
  return [...listed, ...added.filter(isNew)].sort(byName);
}

/** The files of an import. They are added all or none, so that a failed upload cannot leave a motor out unnoticed. */
export function useUploads(files: readonly Uploaded[], changeWork: ChangeWork) {
  const [skipped, setSkipped] = useState<readonly string[]>([]);
  const [progress, setProgress] = useState({ file: 0, files: 0, share: 0 });
  const abortController = useRef(new AbortController());

  const add = useMutation({
    async mutationFn(picking: Promise<readonly PickedFile[]> | readonly PickedFile[]) {
      abortController.current = new AbortController();
      const { signal } = abortController.current;
      const picked = await picking;
      const wanted = picked.filter((file) => !isStray(file));
      const total = wanted.reduce((sum, { file }) => sum + file.size, 1);
      const added: Uploaded[] = [];
      let sent = 0;
      try {
        for (const { file, name } of wanted) {
          const onBytes = (bytes: number) =>
            setProgress({ file: added.length + 1, files: wanted.length, share: (sent + bytes) / total });
          onBytes(0);
          const id = await upload(file, name, { onBytes, signal });
          added.push({ id, name, size: file.size });
          sent += file.size;
        }
      } catch (error) {
        if (signal.aborted) return;
        throw error;
      }
      setSkipped(picked.filter(isStray).map(({ name }) => name));
      changeWork((work) => ({ files: withAdded(work.files, added) }));
    },
  });
  return { files, skipped, add, progress, stop: () => abortController.current.abort() };
}
export type Uploads = ReturnType<typeof useUploads>;
