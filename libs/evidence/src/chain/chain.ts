import canonicalize from 'canonicalize';

export const FORMAT = 1;
/** A change of more records than this names them by a digest. */
export const MOST_LISTED_RECORDS = 1000;

/** The SHA-256 of a text's UTF-8 bytes, in hex. */
export type Sha256 = (text: string) => string;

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

export interface Batch {
  readonly batch: string;
  readonly count: number;
  readonly digest: string;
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

/** What the first entry follows. */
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

/** A line as it is handed out. Without its details it still holds the chain together. */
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
 * The costly half of an entry, which needs no lock. The salt keeps anyone who holds a line without its details from
 * finding them by guessing.
 */
export function sealDetails({ actor, action, reason, records }: Change, salt: string, sha256: Sha256): Sealed {
  const details = canonical({ salt, actor, action, reason, records });
  return { details, digest: sha256(details) };
}

/** The line that follows `head`, which is also the new head. `at` is an ISO 8601 time in UTC. */
export function linkEntry(head: Head, { details, digest }: Sealed, at: string, sha256: Sha256): Line {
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
