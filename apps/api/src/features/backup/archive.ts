/**
 * A backup is a tar file, in format 1:
 *
 *     manifest.json               a `Manifest`
 *     tables/TABLE/N.jsonl.gz     a line for each row: a JSON list of PostgreSQL's texts for its columns, or nulls
 *     files/SHA256                each stored file
 *     end.json                    an `Ending`
 */
import { createHash, type Hash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { finished, pipeline } from 'node:stream/promises';
import { InputError, refusal, type Message } from '@motorlife/messages';
import { readRefusal } from '@motorlife/runner';
import tar from 'tar-stream';
import { MIGRATION_NAMES } from '../../platform/database/migrate.ts';
import type { Pieces } from '../../platform/files/store.ts';
import type { Catalogue } from './catalogue.ts';

export const ARCHIVE_FORMAT = 1;
const MANIFEST = 'manifest.json';
const END = 'end.json';

export interface Manifest {
  readonly format: number;
  readonly version: string;
  readonly created_at: string;
  /** The migrations that made the tables. */
  readonly migrations: readonly string[];
  readonly checkpoint: string | null;
  readonly tables: Catalogue;
}

export interface Ending {
  /** The SHA-256 of a line `NAME SHA256` for each member before this one. */
  readonly digest: string;
  readonly files: number;
  /** The stored files that were missing or damaged when the backup was made. */
  readonly problems: readonly Message[];
}

async function* hashing<Piece extends Uint8Array>(pieces: AsyncIterable<Piece> | Iterable<Piece>, hash: Hash) {
  for await (const piece of pieces) {
    hash.update(piece);
    yield piece;
  }
}

export class ArchiveWriter {
  private readonly pack = tar.pack();
  private readonly digest = createHash('sha256');
  readonly output = Readable.from(this.pack, { objectMode: false });

  /** Adds a member, waits until the reader has taken it, and returns its SHA-256. */
  async add(name: string, size: number, pieces: Pieces): Promise<string> {
    const hash = createHash('sha256');
    const member = this.pack.entry({ name, size, mode: 0o600 }).on('error', () => undefined);
    await pipeline(hashing(pieces, hash), member);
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
    const digest = this.digest.copy().digest('hex');
    await this.addBytes(END, Buffer.from(JSON.stringify({ digest, ...ending })));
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

/** Wraps what `visit` throws, which is no fault of the archive's. */
class VisitError extends Error {}

type Visit = (name: string, pieces: AsyncIterable<Buffer>) => Promise<void>;

const drain = (pieces: AsyncIterable<Buffer>) => finished(Readable.from(pieces).resume());

/** Reads an archive to its end, and refuses it unless it is whole. `visit` gets each table part and stored file. */
export async function readArchive(file: string, visit?: Visit): Promise<{ manifest: Manifest; ending: Ending }> {
  const input = createReadStream(file);
  const extract = tar.extract();
  input.on('error', (error) => extract.destroy(readRefusal(file, error))).pipe(extract);
  const digest = createHash('sha256');
  let manifest: Manifest | undefined;
  let ending: Ending | undefined;
  try {
    for await (const member of extract) {
      const { name } = member.header;
      if (ending || (!manifest && name !== MANIFEST)) throw new Error(`${name} is out of place`);
      const hash = createHash('sha256');
      const pieces = hashing(member as AsyncIterable<Buffer>, hash);
      if (!manifest) manifest = checkedManifest(file, (await json(pieces)) as Manifest);
      else if (name === END) ending = (await json(pieces)) as Ending;
      else if (visit)
        await visit(name, pieces).catch((cause: unknown) => Promise.reject(new VisitError('', { cause })));
      else await drain(pieces);
      if (name !== END) digest.update(`${name} ${hash.digest('hex')}\n`);
    }
    if (!manifest || ending?.digest !== digest.digest('hex')) throw new Error('The digest differs');
    return { manifest, ending };
  } catch (error) {
    if (error instanceof VisitError) throw error.cause;
    if (error instanceof InputError) throw error;
    throw refusal(manifest ? 'archive_damaged' : 'not_archive', { file });
  } finally {
    input.destroy();
  }
}
