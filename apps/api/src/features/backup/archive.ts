/**
 * A backup is a tar file, in format 1:
 *
 *     manifest.json               a `Manifest`
 *     tables/TABLE/N.jsonl.gz     a line for each row: a JSON list of PostgreSQL's texts for its columns, or nulls
 *     files/SHA256                each stored file
 *     end.json                    an `Ending`
 */
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { InputError, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { readRefusal } from '@motorlife/runner';
import tar from 'tar-stream';
import { MIGRATION_NAMES } from '../../platform/database/migrate.ts';

export const ARCHIVE_FORMAT = 1;
const [MANIFEST, END] = ['manifest.json', 'end.json'];

export interface Manifest {
  readonly format: number;
  readonly version: string;
  readonly created_at: string;
  /** Those that made the tables. */
  readonly migrations: readonly string[];
  readonly checkpoint: string | null;
  /** Each table's columns. */
  readonly tables: Readonly<Record<string, readonly string[]>>;
}

export interface Ending {
  /** The SHA-256 of a line `NAME SHA256` for each member before this one. */
  readonly digest: string;
  readonly files: number;
  /** The stored files that were missing or damaged when the backup was made. */
  readonly problems: readonly Message[];
}

type Pieces = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export class ArchiveWriter {
  private readonly pack = tar.pack();
  private readonly digest = createHash('sha256');
  readonly output = Readable.from(this.pack, { objectMode: false });

  /** Waits until the reader has taken it. Gives its SHA-256. */
  async add(name: string, size: number, pieces: Pieces): Promise<string> {
    const hash = createHash('sha256');
    async function* hashed() {
      for await (const piece of pieces) yield (hash.update(piece), piece);
    }
    await pipeline(
      hashed(),
      this.pack.entry({ name, size, mode: 0o600 }).on('error', () => undefined),
    );
    const sha256 = hash.digest('hex');
    this.digest.update(`${name} ${sha256}\n`);
    return sha256;
  }

  addBytes(name: string, bytes: Buffer): Promise<string> {
    return this.add(name, bytes.length, [bytes]);
  }

  async begin(manifest: Manifest): Promise<void> {
    await this.addBytes(MANIFEST, Buffer.from(JSON.stringify(manifest, null, 2)));
  }

  async end(ending: Omit<Ending, 'digest'>): Promise<void> {
    await this.addBytes(END, Buffer.from(JSON.stringify({ digest: this.digest.copy().digest('hex'), ...ending })));
    this.pack.finalize();
  }

  fail(error: Error): void {
    this.output.destroy(error);
    this.pack.destroy();
  }
}

function checkedManifest(file: string, manifest: Manifest): Manifest {
  const isNewer =
    manifest.format > ARCHIVE_FORMAT || manifest.migrations.some((name) => !MIGRATION_NAMES.includes(name));
  if (isNewer) throw refusal('archive_too_new', { file, version: String(manifest.version) });
  return manifest;
}

/** What `visit` throws, which is no fault of the archive's. */
class VisitError extends Error {}

/** Reads an archive to its end, and refuses it unless it is whole. `visit` gets each table part and stored file. */
export async function readArchive(
  file: string,
  visit?: (name: string, pieces: AsyncIterable<Buffer>) => Promise<void>,
) {
  const [input, extract, digest] = [createReadStream(file), tar.extract(), createHash('sha256')];
  let [manifest, ending]: [Manifest?, Ending?] = [];
  input.on('error', (error) => extract.destroy(readRefusal(file, error))).pipe(extract);
  try {
    for await (const member of extract) {
      const [{ name }, hash] = [member.header, createHash('sha256')];
      async function* pieces() {
        for await (const piece of member as AsyncIterable<Buffer>) yield (hash.update(piece), piece);
      }
      const json = async () => JSON.parse(String(await buffer(pieces())));
      if (ending || (!manifest && name !== MANIFEST)) throw new Error(name);
      if (!manifest) manifest = checkedManifest(file, await json());
      else if (name === END) ending = (await json()) as Ending;
      else if (visit)
        await visit(name, pieces()).catch((cause: unknown) => Promise.reject(new VisitError('', { cause })));
      else for await (const piece of pieces()) void piece;
      if (name !== END) digest.update(`${name} ${hash.digest('hex')}\n`);
    }
    if (!manifest || ending?.digest !== digest.digest('hex')) throw new Error(END);
    return { manifest, ending };
  } catch (error) {
    if (error instanceof VisitError) throw error.cause;
    throw error instanceof InputError ? error : refusal(manifest ? 'archive_damaged' : 'not_archive', { file });
  } finally {
    input.destroy();
  }
}
