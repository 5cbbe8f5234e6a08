import { refusal } from '@motorlife/messages';

export interface BucketSettings {
  /** A scheme, a host and perhaps a port. */
  readonly endpoint: string;
  readonly bucket: string;
  readonly region: string;
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
}

const isOrigin = (text: string): boolean => /^https?:\/\/[^\s/@?#\\]+\/?$/.test(text) && URL.canParse(text);
const matches = (pattern: RegExp) => (text: string) => pattern.test(text);

/** Each setting's variable, its check, and the form that a refusal shows. A refusal never shows the value. */
const VARIABLES = {
  endpoint: ['MOTORLIFE_S3_ENDPOINT', isOrigin, 'https://HOST, http://HOST:PORT'],
  bucket: ['MOTORLIFE_S3_BUCKET', matches(/^[a-z\d][a-z\d.-]{2,62}$/), '3…63 × [a-z 0-9 . -]'],
  region: ['MOTORLIFE_S3_REGION', matches(/^[\w-]+$/), 'us-east-1, ap-northeast-2, …'],
  accessKeyId: ['MOTORLIFE_S3_ACCESS_KEY_ID', matches(/^[!-~]+$/), '[A-Z a-z 0-9 …]'],
  secretAccessKey: ['MOTORLIFE_S3_SECRET_ACCESS_KEY', matches(/^[!-~]+$/), '[A-Z a-z 0-9 …]'],
} as const;

/** Null if no variable names a bucket. Half of them are refused, since files would otherwise go to the local disk. */
export function bucketSettingsFrom(environment: NodeJS.ProcessEnv): BucketSettings | null {
  const given = Object.values(VARIABLES).find(([variable]) => environment[variable])?.[0];
  if (given === undefined) return null;
  const entries = Object.entries(VARIABLES).map(([key, [variable, isValid, allowed]]) => {
    const value = environment[variable] || (key === 'region' ? 'us-east-1' : '');
    if (value === '') throw refusal('bucket_variable_missing', { variable, given });
    if (!isValid(value)) throw refusal('bad_environment', { variable, allowed });
    return [key, value];
  });
  return Object.fromEntries(entries) as BucketSettings;
}
