import { createHash, randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import type { StoredFile } from '@motorlife/evidence';
import type { Source } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import { reasonOf } from '../errors/outage.ts';
import type { BucketSettings } from '../process/environment.ts';
import { Bucket, type Answer } from './bucket.ts';
import { PART_BYTES, partsOf, putInParts, tryPart } from './multipart.ts';
import type { FileStore, Pieces } from './store.ts';

const MIB = 1024 ** 2;
const COPIED_PART_BYTES = 128 * MIB;
/** Most readers want only a file's head. */
const FIRST_RANGE_BYTES = 2 * MIB;

/** A file's key is its path in the data folder, so that one can be copied to the other. */
const keyOf = (id: string): string => `files/${id.slice(0, 2)}/${id}`;
const newDraftKey = (): string => `files/incoming/${randomUUID()}`;

/** Files in an S3-compatible bucket. They go up and come down in parts, each of which is tried again by itself. */
export class BucketStore implements FileStore {
  /** S3 joins at most 10,000 parts. */
  readonly mostBytes = 10_000 * PART_BYTES;
  private readonly bucket: Bucket;

  constructor(settings: BucketSettings) {
    this.bucket = new Bucket(settings);
  }

  /** Checks that the key may list the bucket. Without that right, S3 answers for a missing file that it is forbidden. */
  async prepare(): Promise<void> {
    await this.bucket.send('GET', '', { query: { 'list-type': '2', 'max-keys': '1' } }).catch((error: unknown) => {
      throw refusal('bucket_unusable', { bucket: this.bucket.name, reason: reasonOf(error) });
    });
  }

  async put(pieces: Pieces): Promise<Omit<StoredFile, 'name'>> {
    const parts = partsOf(pieces);
    const first = (await parts.next()).value ?? new Uint8Array();
    const hash = createHash('sha256').update(first);
    let size = first.length;
    if (size < PART_BYTES) {
      const id = hash.digest('hex');
      if (!(await this.holdsIntact(id, size))) await this.bucket.send('PUT', keyOf(id), { body: first });
      return { id, size };
    }
    async function* allParts() {
      yield { body: first };
      for await (const body of parts) {
        size += body.length;
        hash.update(body);
        yield { body };
      }
    }
    // The file's id is known only at its end, and S3 cannot rename, so a draft is uploaded and then copied.
    const draft = newDraftKey();
    const drafted = await putInParts(this.bucket, draft, allParts()).finally(() => parts.return());
    try {
      const id = hash.digest('hex');
      if (!(await this.holdsIntact(id, size))) await putInParts(this.bucket, keyOf(id), this.copiesOf(draft, size));
      return { id, size };
    } finally {
      await this.removeDraft(draft, drafted).catch(() => undefined);
    }
  }

  tryWriting(): Promise<void> {
    return tryPart(this.bucket, newDraftKey());
  }

  source({ id, name, size }: StoredFile): Source {
    return { name, size, open: () => this.piecesOf(id, size) };
  }

  async read(id: string): Promise<Readable> {
    const size = await this.sizeOf(id);
    if (size === null) throw Object.assign(new Error(`The bucket has no ${keyOf(id)}`), { code: 'ENOENT' });
    return Readable.from(this.piecesOf(id, size), { objectMode: false });
  }

  async sizeOf(id: string): Promise<number | null> {
    const { status, headers } = await this.bucket.send('HEAD', keyOf(id), { expected: [404] });
    return status === 404 ? null : Number(headers['content-length']);
  }

  /** Writing such a file again would only add a version. One that is damaged is mended by the write. */
  private async holdsIntact(id: string, size: number): Promise<boolean> {
    if ((await this.sizeOf(id)) !== size) return false;
    const hash = createHash('sha256');
    for await (const piece of this.piecesOf(id, size)) hash.update(piece);
    return hash.digest('hex') === id;
  }

  /** In a bucket with versions, a plain DELETE only hides the bytes. That is all that a lock or the key may allow. */
  private async removeDraft(key: string, { headers }: Answer): Promise<void> {
    const versionId = headers['x-amz-version-id'];
    if (typeof versionId === 'string') {
      const { status } = await this.bucket.send('DELETE', key, { query: { versionId }, expected: [400, 403] });
      if (status < 300) return;
    }
    await this.bucket.send('DELETE', key);
  }

  private *copiesOf(key: string, size: number) {
    for (let from = 0; from < size; from += COPIED_PART_BYTES) {
      const range = `bytes=${from}-${Math.min(size, from + COPIED_PART_BYTES) - 1}`;
      yield { headers: { 'x-amz-copy-source': `/${this.bucket.name}/${key}`, 'x-amz-copy-source-range': range } };
    }
  }

  private async rangeOf(id: string, from: number, to: number): Promise<readonly Buffer[]> {
    if (from === to) return [];
    const request = { headers: { range: `bytes=${from}-${to - 1}` }, expected: [404, 416] };
    const { status, pieces } = await this.bucket.send('GET', keyOf(id), request);
    const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
    if (status >= 300 || length !== to - from) throw refusal('stored_file_damaged', { id });
    return pieces;
  }

  private async *piecesOf(id: string, size: number): AsyncGenerator<Buffer> {
    const rangeFrom = (from: number) => this.rangeOf(id, Math.min(size, from), Math.min(size, from + PART_BYTES));
    yield* await this.rangeOf(id, 0, Math.min(size, FIRST_RANGE_BYTES));
    // One range is fetched while the last is being used.
    let ahead = rangeFrom(FIRST_RANGE_BYTES);
    for (let from = FIRST_RANGE_BYTES; from < size; from += PART_BYTES) {
      const pieces = await ahead;
      ahead = rangeFrom(from + PART_BYTES);
      // The reader may stop before this one is awaited.
      ahead.catch(() => undefined);
      yield* pieces;
    }
  }
}
