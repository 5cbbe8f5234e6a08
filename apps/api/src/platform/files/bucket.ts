import { createHash } from 'node:crypto';
import { request as overHttp, type IncomingHttpHeaders, type IncomingMessage, type RequestOptions } from 'node:http';
import { request as overHttps } from 'node:https';
import { AwsV4Signer } from 'aws4fetch';
import { outage, patiently } from '../errors/outage.ts';
import type { BucketSettings } from '../process/environment.ts';

const SILENCE_MS = 60_000;
const TRANSIENT_STATUSES = [408, 429, 500, 502, 503, 504];
/** These come with status 400 or 409, but mean that the body stalled or changed on its way, or met another write. */
const TRANSIENT_CODES = [
  'RequestTimeout',
  'IncompleteBody',
  'BadDigest',
  'XAmzContentSHA256Mismatch',
  'OperationAborted',
];

export interface BucketRequest {
  readonly query?: Readonly<Record<string, string>>;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: Uint8Array | string;
  /** Statuses besides those of success that the caller deals with. */
  readonly expected?: readonly number[];
}

export interface Answer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly pieces: readonly Buffer[];
}

/** The text of an answer's first element of this name, still escaped. */
export const elementOf = ({ pieces }: Answer, name: string): string | undefined =>
  new RegExp(`<${name}>([^<]*)</${name}>`).exec(Buffer.concat(pieces).toString())?.[1];

const complaintOf = (answer: Answer): string => `HTTP ${answer.status} ${elementOf(answer, 'Code') ?? ''}`.trim();

function isTransient(method: string, answer: Answer): boolean {
  if (answer.status >= 300)
    return TRANSIENT_STATUSES.includes(answer.status) || TRANSIENT_CODES.includes(elementOf(answer, 'Code') ?? '');
  // A copy, or the joining of parts, can fail after its status was sent.
  return method !== 'GET' && elementOf(answer, 'Code') !== undefined;
}

/** Sends one request, and rejects if the answer is cut short. It follows no redirect, so nothing goes to another host. */
async function exchange(url: URL, options: RequestOptions, body: Uint8Array | string): Promise<Answer> {
  const request = (url.protocol === 'https:' ? overHttps : overHttp)(url, { ...options, timeout: SILENCE_MS });
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    request.on('response', resolve).on('error', reject);
    request.on('timeout', () => request.destroy(new Error('ETIMEDOUT')));
    request.end(body);
  });
  const pieces: Buffer[] = [];
  for await (const piece of response) pieces.push(piece as Buffer);
  return { status: response.statusCode!, headers: response.headers, pieces };
}

/** Signed requests to an S3-compatible bucket, by its path. It knows no endpoint or key but those that it is given. */
export class Bucket {
  constructor(private readonly settings: BucketSettings) {}

  get name(): string {
    return this.settings.bucket;
  }

  /** Any failure is an outage, even a refused key: the bucket's operator must mend it, and jobs wait for that. */
  async send(method: string, key: string, request: BucketRequest = {}): Promise<Answer> {
    const { query, body = '', expected = [] } = request;
    const { endpoint, bucket, region, accessKeyId, secretAccessKey } = this.settings;
    const credentials = { service: 's3', region, accessKeyId, secretAccessKey };
    const url = new URL(key ? `/${bucket}/${key}` : `/${bucket}`, endpoint);
    url.search = String(new URLSearchParams(query));
    const headers = {
      ...request.headers,
      // With the body's hash in the signature, the bucket refuses bytes that changed on the way.
      'x-amz-content-sha256': createHash('sha256').update(body).digest('hex'),
      // A bucket with Object Lock takes no bytes without this one too.
      ...(request.body !== undefined && { 'content-md5': createHash('md5').update(body).digest('base64') }),
    };
    const answer = await patiently('bucket_unavailable', async () => {
      const signed = await new AwsV4Signer({ ...credentials, method, url: url.href, headers }).sign();
      const reply = await exchange(url, { method, headers: Object.fromEntries(signed.headers) }, body);
      if (isTransient(method, reply)) throw new Error(complaintOf(reply));
      return reply;
    });
    if (answer.status < 300 || expected.includes(answer.status)) return answer;
    throw outage('bucket_unavailable', complaintOf(answer));
  }
}
