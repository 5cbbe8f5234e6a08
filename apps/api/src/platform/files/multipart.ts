import { outage } from '../errors/outage.ts';
import { elementOf, type Answer, type Bucket, type BucketRequest } from './bucket.ts';
import type { Pieces } from './store.ts';

export const PART_BYTES = 8 * 1024 ** 2;

/** Cuts the bytes into full parts, and a last one with what is left. Each is valid until the next is asked for. */
export async function* partsOf(pieces: Pieces): AsyncGenerator<Uint8Array, void> {
  const part = Buffer.allocUnsafeSlow(PART_BYTES);
  let filled = 0;
  for await (const piece of pieces) {
    let from = 0;
    while (from < piece.length) {
      const taken = piece.subarray(from, from + PART_BYTES - filled);
      part.set(taken, filled);
      from += taken.length;
      filled = (filled + taken.length) % PART_BYTES;
      if (filled === 0) yield part;
    }
  }
  if (filled > 0) yield part.subarray(0, filled);
}

function required(value: string | undefined, name: string): string {
  if (!value) throw outage('bucket_unavailable', `The answer has no ${name}`);
  return value;
}

async function beginUpload(bucket: Bucket, key: string): Promise<string> {
  const begun = await bucket.send('POST', key, { query: { uploads: '' } });
  return required(elementOf(begun, 'UploadId'), 'UploadId');
}

/** What this fails to remove is left to the bucket's lifecycle rule. */
const abortUpload = (bucket: Bucket, key: string, uploadId: string) =>
  bucket.send('DELETE', key, { query: { uploadId } }).catch(() => undefined);

/** Writes a part and makes no object of it, so that a bucket with versions or Object Lock has nothing to keep. */
export async function tryPart(bucket: Bucket, key: string): Promise<void> {
  const uploadId = await beginUpload(bucket, key);
  try {
    await bucket.send('PUT', key, { query: { partNumber: '1', uploadId }, body: 'Motorlife' });
  } finally {
    await abortUpload(bucket, key, uploadId);
  }
}

/** Makes an object from parts, each of which is a body or a range to copy. It appears whole, or not at all. */
export async function putInParts(
  bucket: Bucket,
  key: string,
  parts: AsyncIterable<BucketRequest> | Iterable<BucketRequest>,
): Promise<Answer> {
  const uploadId = await beginUpload(bucket, key);
  try {
    const partElements: string[] = [];
    for await (const part of parts) {
      const partNumber = String(partElements.length + 1);
      const answer = await bucket.send('PUT', key, { ...part, query: { partNumber, uploadId } });
      const tag = required(elementOf(answer, 'ETag') ?? answer.headers.etag, 'ETag');
      partElements.push(`<Part><PartNumber>${partNumber}</PartNumber><ETag>${tag}</ETag></Part>`);
    }
    const body = `<CompleteMultipartUpload>${partElements.join('')}</CompleteMultipartUpload>`;
    return await bucket.send('POST', key, {
      query: { uploadId },
      headers: { 'content-type': 'application/xml' },
      body,
    });
  } catch (error) {
    await abortUpload(bucket, key, uploadId);
    throw error;
  }
}
