import { createHash, randomUUID } from 'node:crypto';
import { mkdir, open, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import type { StoredFile } from '@motorlife/evidence';
import type { Source } from '@motorlife/ingest';
import { InputError, refusal } from '@motorlife/messages';
import { fileSource } from '@motorlife/runner';
import { syncPath } from '../process/sync.ts';
import type { FileStore, Pieces } from './store.ts';

const ABANDONED_AFTER_MS = 24 * 3600 * 1000;

const statIfAny = (path: string) => stat(path).catch(() => null);

/** Files in a folder, which several machines may share. */
export class FolderStore implements FileStore {
  readonly mostBytes = Infinity;
  private readonly incoming: string;

  constructor(private readonly folder: string) {
    this.incoming = join(folder, 'incoming');
  }

  /** Makes the folders, and clears what a killed process left. A recent draft may be another process's. */
  async prepare(): Promise<void> {
    await mkdir(this.incoming, { recursive: true });
    for (const name of await readdir(this.incoming)) {
      const draft = join(this.incoming, name);
      const stats = await statIfAny(draft);
      if (stats && stats.mtimeMs < Date.now() - ABANDONED_AFTER_MS) await rm(draft, { force: true });
    }
  }

  async put(pieces: Pieces): Promise<Omit<StoredFile, 'name'>> {
    const draft = join(this.incoming, randomUUID());
    const hash = createHash('sha256');
    let size = 0;
    try {
      const handle = await open(draft, 'wx');
      try {
        for await (const piece of pieces) {
          hash.update(piece);
          size += piece.length;
          await handle.writeFile(piece);
        }
        await handle.sync();
      } finally {
        await handle.close();
      }
      const id = hash.digest('hex');
      const path = this.pathOf(id);
      await mkdir(dirname(path), { recursive: true });
      // Windows cannot replace a file that is being read. The one that is there has the same bytes.
      await rename(draft, path).catch(async (error: unknown) => {
        const existing = await statIfAny(path);
        if (existing?.size !== size) throw error;
      });
      await Promise.all([syncPath(dirname(path)), syncPath(this.folder)]);
      return { id, size };
    } finally {
      await rm(draft, { force: true });
    }
  }

  async tryWriting(): Promise<void> {
    const draft = join(this.incoming, randomUUID());
    await writeFile(draft, 'Motorlife', { flush: true }).finally(() => rm(draft, { force: true }));
  }

  source({ id, name, size }: StoredFile): Source {
    const source = fileSource(this.pathOf(id), name, size);
    async function* open() {
      try {
        yield* source.open();
      } catch (error) {
        // Its refusals speak of a path that the user gave, and this one is the server's.
        const code = error instanceof InputError && error.detail.code;
        throw code === 'file_not_found' || code === 'file_changed' ? refusal('stored_file_damaged', { id }) : error;
      }
    }
    return { name, size, open };
  }

  async read(id: string): Promise<Readable> {
    const handle = await open(this.pathOf(id));
    return handle.createReadStream();
  }

  async sizeOf(id: string): Promise<number | null> {
    try {
      const { size } = await stat(this.pathOf(id));
      return size;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
      throw error;
    }
  }

  private pathOf(id: string): string {
    return join(this.folder, id.slice(0, 2), id);
  }
}
