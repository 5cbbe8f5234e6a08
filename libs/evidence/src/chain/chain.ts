import canonicalize from 'canonicalize';
import { sha256 } from './sha256.ts';

export const FORMAT = 1;
/** The most records that one entry lists. A longer table is a `Batch`. */
export const MOST_LISTED_RECORDS = 1000;

export interface AuditActor {
  /** Null for the server itself. */
  readonly id: string | null;
  readonly name: string;
  /** The API token that was used, if one was. */
  readonly token: { readonly id: string; readonly name: string } | null;
}

export interface ChangedRecord {
  readonly type: string;
  readonly id: string;
  /** Null for what has no revisions. */
  readonly revision: number | null;
  readonly before: object | null;
  readonly after: object | null;
}

/** Stands for the new records of a long table, by their digest. */
export interface Batch {
  readonly batch: string;
  readonly count: number;
  readonly digest: string;
  /** How many motors the records stand for, and how many of those failed. Release 0.1.0 did not note these. */
  readonly tally?: { readonly motors: number; readonly failures: number };
}

export interface Change {
  readonly actor: AuditActor;
  readonly action: string;
  readonly reason: string | null;
  readonly records: readonly ChangedRecord[] | Batch;
}

export interface Head {
  readonly sequence: number;
  readonly hash: string;
}

/** The head of an empty chain. */
export const GENESIS: Head = { sequence: 0, hash: '0'.repeat(64) };

export interface Sealed {
  readonly details: string;
  readonly digest: string;
}

export interface Line extends Head {
  readonly entry: string;
  readonly details: string;
}

/** What a line's `entry` says. */
export interface Entry {
  readonly format: number;
  readonly sequence: number;
  readonly previous: string;
  readonly at: string;
  readonly details_sha256: string;
}

/** A line as it is handed out. The chain can be checked even if its details are left out. */
export interface ExportedLine {
  readonly hash: string;
  readonly entry: string;
  readonly details?: string | null;
}

export const lineText = ({ hash, entry, details }: ExportedLine): string =>
  `${JSON.stringify({ hash, entry, details: details ?? undefined })}\n`;

/** RFC 8785 JSON. */
export const canonical = (value: object): string => canonicalize(value)!;

/**
 * `canonical`, for a value that may have been tampered with. Null if it has no such form, as an infinity or half of a
 * surrogate pair has not.
 */
export function canonicalIfAny(value: unknown): string | null {
  try {
    return canonicalize(value) ?? null;
  } catch {
    return null;
  }
}

/** Whether `digest` is the SHA-256 of a value's canonical JSON. */
export function hasDigest(value: unknown, digest: unknown): boolean {
  const text = canonicalIfAny(value);
  return text !== null && sha256(text) === digest;
}

/**
 * Serializes and hashes a change. This is the costly half of making an entry, and it needs no lock. The salt keeps
 * anyone who has a line without its details from finding them by guessing.
 */
export function sealDetails({ actor, action, reason, records }: Change, salt: string): Sealed {
  const details = canonical({ salt, actor, action, reason, records });
  return { details, digest: sha256(details) };
}

/** The line that follows `head`, which is also the new head. `at` is an ISO 8601 time in UTC. */
export function linkEntry(head: Head, { details, digest }: Sealed, at: string): Line {
  const sequence = head.sequence + 1;
  const entry = canonical({
    format: FORMAT,
    sequence,
    previous: head.hash,
    at,
    details_sha256: digest,
  } satisfies Entry);
  return { sequence, hash: sha256(entry), entry, details };
}
