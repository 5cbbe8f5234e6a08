// The environment variables. docs/operations.md says what they mean.
import { totalmem } from 'node:os';
import { refusal } from '@motorlife/messages';
import express from 'express';
import * as z from 'zod/mini';

interface Variable<Value> {
  readonly schema: z.ZodMiniType<Value>;
  /** The form that a refusal shows. It never shows the value, which may be a secret. */
  readonly allowed: string;
}

const text = (pattern: RegExp) => z.string().check(z.regex(pattern));

function limit(usual: number, most = Infinity): Variable<number> {
  const number = z.pipe(text(/^[1-9]\d{0,14}$/), z.coerce.number<string>().check(z.maximum(most)));
  return { schema: z._default(number, usual), allowed: most === Infinity ? '1, 2, 3, …' : `1 … ${most}` };
}

function isProxyList(addresses: string): boolean {
  // Express would take the usual `1`, for one hop, as an address here, and trust nobody.
  if (/(^|,)\s*\d+\s*(,|$)/.test(addresses)) return false;
  try {
    express().set('trust proxy', addresses);
    return true;
  } catch {
    return false;
  }
}

const KEY = { schema: text(/^[!-~]+$/), allowed: '[A-Z a-z 0-9 …]' };

/** Without a limit on the process, `constrainedMemory` gives 0, or more than the machine has. */
const MEMORY_BYTES = Math.min(totalmem(), process.constrainedMemory() || Infinity);

const VARIABLES = {
  MOTORLIFE_ADMIN_TOKEN: { schema: z.optional(text(/^[!-~]{16,}$/)), allowed: '≥ 16 × [A-Z a-z 0-9 …]' },
  MOTORLIFE_LOG_LEVEL: { schema: z.optional(z.enum(['error', 'warn', 'info'])), allowed: 'error, warn, info' },
  MOTORLIFE_TRUST_PROXY: {
    schema: z.optional(z.string().check(z.refine(isProxyList))),
    allowed: 'loopback, 10.0.0.5, 10.0.0.0/24',
  },
  MOTORLIFE_MAX_BODY_BYTES: limit(2 * 1024 ** 2),
  MOTORLIFE_MAX_UPLOAD_BYTES: limit(20 * 1024 ** 3),
  MOTORLIFE_MAX_QUERY_DEPTH: limit(12),
  MOTORLIFE_MAX_QUERY_COST: limit(100_000),
  MOTORLIFE_MAX_PAGE_SIZE: limit(1000),
  MOTORLIFE_MAX_QUEUED_JOBS: limit(20),
  MOTORLIFE_MEMORY_BYTES: limit(Math.round(0.75 * MEMORY_BYTES)),
  MOTORLIFE_LEASE_SECONDS: limit(10, 3600),
  MOTORLIFE_STEADY_SECONDS: limit(30, 3600),
  MOTORLIFE_S3_ENDPOINT: {
    schema: text(/^https?:\/\/[^\s/@?#\\]+\/?$/).check(z.refine((origin) => URL.canParse(origin))),
    allowed: 'https://HOST, http://HOST:PORT',
  },
  MOTORLIFE_S3_BUCKET: { schema: text(/^[a-z\d][a-z\d.-]{2,62}$/), allowed: '3…63 × [a-z 0-9 . -]' },
  MOTORLIFE_S3_REGION: { schema: z._default(text(/^[\w-]+$/), 'us-east-1'), allowed: 'us-east-1, ap-northeast-2, …' },
  MOTORLIFE_S3_ACCESS_KEY_ID: KEY,
  MOTORLIFE_S3_SECRET_ACCESS_KEY: KEY,
} satisfies Record<string, Variable<unknown>>;

type Name = keyof typeof VARIABLES;
type ValueOf<N extends Name> = z.output<(typeof VARIABLES)[N]['schema']>;

/** Refuses a wrong value with `bad_environment`. An empty one counts as not set. */
export function readVariable<N extends Name>(environment: NodeJS.ProcessEnv, variable: N): ValueOf<N> {
  const { schema, allowed }: Variable<unknown> = VARIABLES[variable];
  const result = schema.safeParse(environment[variable] || undefined);
  if (!result.success) throw refusal('bad_environment', { variable, allowed });
  return result.data as ValueOf<N>;
}

const BUCKET_VARIABLES = Object.keys(VARIABLES).filter((name) => name.startsWith('MOTORLIFE_S3_'));

/** Null if none of the bucket's variables is set. Half a set is refused, since files would go to the local disk. */
export function bucketSettingsFrom(environment: NodeJS.ProcessEnv) {
  const given = BUCKET_VARIABLES.find((name) => environment[name]);
  if (given === undefined) return null;
  const required = <N extends Name>(variable: N) => {
    if (!environment[variable]) throw refusal('bucket_variable_missing', { variable, given });
    return readVariable(environment, variable);
  };
  return {
    endpoint: required('MOTORLIFE_S3_ENDPOINT'),
    bucket: required('MOTORLIFE_S3_BUCKET'),
    region: readVariable(environment, 'MOTORLIFE_S3_REGION'),
    accessKeyId: required('MOTORLIFE_S3_ACCESS_KEY_ID'),
    secretAccessKey: required('MOTORLIFE_S3_SECRET_ACCESS_KEY'),
  };
}

export type BucketSettings = NonNullable<ReturnType<typeof bucketSettingsFrom>>;
