import { Readable } from 'node:stream';
import type { Source } from '@motorlife/ingest';
import type { ZipReader } from '../bundle/zip-reader.ts';
import type { ReadableFiles, StoredFile } from '../dataset/stored-files.ts';
import type { Basis } from '../replay/basis.ts';
import { reproduce } from '../reproduction/reproduce.ts';
import type { Computer } from '../reproduction/reproduce.ts';
import type { HeldFile, KeptFit } from '../trail/rows.ts';

/** Stands in for a server's stored files: a bundle's members, and files that were handed over beside it. */
export class BundleFiles implements ReadableFiles {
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
  reproduce(fit: KeptFit, basis: Basis, version: string, absent: readonly HeldFile[]) {
    const tools = { store: this, options: {} };
    const computer: Computer = { compute: (task, input) => Promise.resolve(task(input, tools)) };
    return reproduce(
      fit,
      basis,
      computer,
      version,
      absent.map(({ fileId }) => fileId),
    );
  }
}
