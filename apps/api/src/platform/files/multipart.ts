import { outage } from '../errors/outage.ts';
import { elementOf, type Bucket, type BucketRequest } from './bucket.ts';

function required(value: string | undefined, name: string): string {
  if (!value) throw outage('bucket_unavailable', `The answer has no ${name}`);
  return value;
}

/** Makes an object from parts, each of which is a body or a range to copy. It appears whole, or not at all. */
export async function putInParts(
  bucket: Bucket,
  key: string,
  parts: AsyncIterable<BucketRequest> | Iterable<BucketRequest>,
): Promise<void> {
  const begun = await bucket.send('POST', key, { query: { uploads: '' } });
  const uploadId = required(elementOf(begun, 'UploadId'), 'UploadId');
  try {
    const partElements: string[] = [];
    for await (const part of parts) {
      const partNumber = String(partElements.length + 1);
      const answer = await bucket.send('PUT', key, { ...part, query: { partNumber, uploadId } });
      const tag = required(elementOf(answer, 'ETag') ?? answer.headers.etag, 'ETag');
      partElements.push(`<Part><PartNumber>${partNumber}</PartNumber><ETag>${tag}</ETag></Part>`);
    }
    const body = `<CompleteMultipartUpload>${partElements.join('')}</CompleteMultipartUpload>`;
    await bucket.send('POST', key, { query: { uploadId }, headers: { 'content-type': 'application/xml' }, body });
  } catch (error) {
    await bucket.send('DELETE', key, { query: { uploadId } }).catch(() => undefined);
    throw error;
  }
}
