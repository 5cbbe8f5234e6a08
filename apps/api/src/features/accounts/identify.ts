import { timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { sha256 } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import { and, desc, eq, gt, inArray, isNull, or } from 'drizzle-orm';
import type { Actor } from '../../platform/access/actor.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { apiTokens, sessions, users } from '../../schema/accounts.ts';
import { sessionSecrets } from './session-cookie.ts';

export const ENVIRONMENT: Actor = {
  id: 'environment',
  name: 'MOTORLIFE_ADMIN_TOKEN',
  token: { id: 'environment', name: 'MOTORLIFE_ADMIN_TOKEN' },
  role: 'administrator',
  isReadOnly: false,
  sessionId: null,
};
const USER = { id: users.id, name: users.name, role: users.role };

async function byToken({ database, adminToken }: Platform, secret: string): Promise<Actor> {
  const hash = sha256(secret);
  if (adminToken !== null && timingSafeEqual(Buffer.from(hash), Buffer.from(sha256(adminToken)))) return ENVIRONMENT;
  const isInForce = and(
    isNull(apiTokens.revokedAt),
    or(isNull(apiTokens.expiresAt), gt(apiTokens.expiresAt, new Date())),
  );
  const [found] = await database.sql
    .select({ ...USER, token: { id: apiTokens.id, name: apiTokens.name }, isReadOnly: apiTokens.isReadOnly })
    .from(apiTokens)
    .innerJoin(users, eq(users.id, apiTokens.userId))
    .where(and(eq(apiTokens.secretHash, hash), isInForce, eq(users.isDisabled, false)));
  if (!found) throw refusal('wrong_token', {});
  return { ...found, sessionId: null };
}

async function bySession({ database }: Platform, secrets: readonly string[]): Promise<Actor | null> {
  if (secrets.length === 0) return null;
  const hashes = secrets.map((secret) => sha256(secret));
  const [found] = await database.sql
    .select({ ...USER, sessionId: sessions.id })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .where(and(inArray(sessions.secretHash, hashes), gt(sessions.expiresAt, new Date()), eq(users.isDisabled, false)))
    .orderBy(desc(sessions.expiresAt));
  return found ? { ...found, token: null, isReadOnly: false } : null;
}

/** SameSite does not keep out a page on another port or subdomain, so the browser's word on the origin is asked too. */
export function isCrossSite({ origin, host, 'sec-fetch-site': site }: IncomingHttpHeaders): boolean {
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  return origin !== undefined && origin.replace(/^https?:\/\//, '') !== host;
}

async function byBasic(platform: Platform, credentials: string): Promise<Actor> {
  const nameAndSecret = Buffer.from(credentials, 'base64').toString();
  const actor = await byToken(platform, nameAndSecret.replace(/^[^:]*:/, ''));
  if (!actor.isReadOnly) throw refusal('basic_needs_read_only', {});
  return actor;
}

/**
 * The caller, or null for a stranger or an ended session. A token that is not in force is refused.
 *
 * A browser remembers a Basic login and sends it unasked, for any page of any origin. So it counts on downloads alone,
 * and never in the place of a session.
 * @param isDownload whether the request only fetches a file, as a link from another site may
 */
export async function identify(
  platform: Platform,
  headers: IncomingHttpHeaders,
  isDownload: boolean,
): Promise<Actor | null> {
  const [, scheme, credentials = ''] = /^(bearer|basic) +(\S+)$/i.exec(headers.authorization ?? '') ?? [];
  const isBasic = scheme?.toLowerCase() === 'basic';
  if (headers.authorization !== undefined && !isBasic) return byToken(platform, credentials);
  if (!isDownload && isCrossSite(headers)) throw refusal('cross_site_request', {});
  const signedIn = await bySession(platform, sessionSecrets(headers));
  if (signedIn === null && isBasic && isDownload) return byBasic(platform, credentials);
  return signedIn;
}
