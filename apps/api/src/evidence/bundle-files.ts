import { Readable } from 'node:stream';
import type { Source } from '@motorlife/ingest';
import { findInputs } from '@motorlife/runner';
import type { HeldFile } from '../analyses/dataset-set.ts';
import { judgeStored } from '../analyses/judge-stored.ts';
import type { StoredFile } from '../files/store.ts';
import type { KeptFit } from '../fits/revive.ts';
import type { Basis } from '../trace/basis.ts';
import { damagedFile } from '../trace/damaged-file.ts';
import { groupsAgain } from '../trace/read-again.ts';
import type { Files } from '../trace/read-again.ts';
import { refit } from '../trace/refit.ts';
import { reproduce } from '../trace/reproduce.ts';
import type { RunStep } from '../trace/reproduce.ts';
import { sha256Of } from '../verification/check-files.ts';
import type { ZipReader } from './zip-reader.ts';

/** Stands in for a server's stored files: a bundle's members, and files that were handed over beside it. */
export class BundleFiles implements Files {
  private constructor(private readonly sources: ReadonlyMap<string, Source>) {}

  /** @param members by their hashes, which have been checked */
  static async of(
    zip: ZipReader,
    members: ReadonlyMap<string, string>,
    inputs: readonly string[],
  ): Promise<BundleFiles> {
    const sources = new Map<string, Source>();
    for (const { source } of inputs.length > 0 ? (await findInputs(inputs)).inputs : [])
      sources.set(await sha256Of(source.open()), source);
    for (const [hash, name] of members) {
      async function* open() {
        yield* await zip.read(name);
      }
      sources.set(hash, { name, size: zip.sizeOf(name)!, open });
    }
    return new BundleFiles(sources);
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
    const steps = { groupsAgain, judge: judgeStored, refit, damagedFile };
    const run = ((name, input) => steps[name](input as never, { store: this, options: {} })) as RunStep;
    return reproduce(
      fit,
      basis,
      run,
      absent.map(({ fileId }) => fileId),
    );
  }
}
