import { open, stat } from 'node:fs/promises';

/** Flushes a file, or the names in a folder, to the disk. Windows can do this only for a file that is open for writing. */
export async function syncPath(path: string): Promise<void> {
  const isFolder = (await stat(path)).isDirectory();
  if (isFolder && process.platform === 'win32') return;
  const handle = await open(path, isFolder ? 'r' : 'r+');
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}
