import { Readable } from 'node:stream';
import type { Source } from '@motorlife/ingest';
import type { StoredFile } from '../../platform/files/store.ts';
import type { Computer, Tools } from '../../platform/threads/task.ts';
import type { HeldFile } from '../detection/dataset-set.ts';
import type { KeptFit } from '../fits/revive.ts';
import type { Basis } from '../trace/basis.ts';
import type { Files } from '../trace/read-again.ts';
import { reproduce } from '../trace/reproduce.ts';
import type { ZipReader } from './zip-reader.ts';

/** Stands in for a server's stored files: a bundle's members, and files that were handed over beside it. */
export class BundleFiles implements Files {
  private readonly sources: Map<string, Source>;

  /** Both are by their hashes, which have been checked. */
  constructor(zip: ZipReader, members: ReadonlyMap<string, string>, given: ReadonlyMap<string, Source>) {
    this.sources = new Map(given);
    for (const [hash, name] of members) {
      async function* open() {
        yield* await zip.read(name);
      }
      this.sources.set(hash, { name, size: zip.sizeOf(name)!, open });
    }
  }

  has(id: string): boolean {
    return this.sources.has(id);
  }

  source({ id, name }: StoredFile): Source {
    return { ...this.sources.get(id)!, name };
  }

  async read(id: string): Promise<Readable> {
    return Readable.from(this.sources.get(id)!.open(), { objectMode: false });
  }

  /** The server's own reproduction, on this thread. */
  reproduce(fit: KeptFit, basis: Basis, absent: readonly HeldFile[]) {
    const tools = { store: this, options: {} } as unknown as Tools;
    const computer: Computer = { compute: (task, input) => Promise.resolve(task(input, tools)) };
    return reproduce(
      fit,
      basis,
      computer,
      absent.map(({ fileId }) => fileId),
    );
  }
}
