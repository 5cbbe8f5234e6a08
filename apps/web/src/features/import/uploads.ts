import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { upload } from '../../shared/api/upload.ts';
import { isStray } from './picked-files.ts';
import type { PickedFile } from './picked-files.ts';

export interface Uploaded {
  readonly id: string;
  readonly name: string;
  readonly size: number;
}

const byName = (first: Uploaded, second: Uploaded) => first.name.localeCompare(second.name, 'en', { numeric: true });

/** The files of an import. They are added all or none, so that a failed upload cannot leave a motor out unnoticed. */
export function useUploads() {
  const [files, setFiles] = useState<readonly Uploaded[]>([]);
  const [skipped, setSkipped] = useState<readonly string[]>([]);
  const [progress, setProgress] = useState({ file: 0, files: 0, share: 0 });
  const stopper = useRef(new AbortController());

  const add = useMutation({
    async mutationFn(picking: Promise<readonly PickedFile[]> | readonly PickedFile[]) {
      const { signal } = (stopper.current = new AbortController());
      const picked = await picking;
      const wanted = picked.filter((one) => !isStray(one));
      const total = wanted.reduce((sum, { file }) => sum + file.size, 1);
      const added: Uploaded[] = [];
      let sent = 0;
      try {
        for (const { file, name } of wanted) {
          const onBytes = (bytes: number) =>
            setProgress({ file: added.length + 1, files: wanted.length, share: (sent + bytes) / total });
          onBytes(0);
          added.push({ id: await upload(file, name, { onBytes, signal }), name, size: file.size });
          sent += file.size;
        }
      } catch (error) {
        if (signal.aborted) return;
        throw error;
      }
      setSkipped(picked.filter(isStray).map(({ name }) => name));
      // Two benches may each have a log.csv. Both stay listed, and the import joins them or asks.
      setFiles((held) =>
        [...held, ...added.filter((one) => !held.some(({ id, name }) => id === one.id && name === one.name))].sort(
          byName,
        ),
      );
    },
  });
  return { files, setFiles, skipped, add, progress, stop: () => stopper.current.abort() };
}
export type Uploads = ReturnType<typeof useUploads>;
