import { randomBytes } from 'node:crypto';
import { linkEntry, MOST_LISTED_RECORDS, sealDetails, sha256 } from '@motorlife/evidence';
import type { AuditActor, Change, Sealed } from '@motorlife/evidence';
import { lock } from '../database/database.ts';
import type { Database, Transaction } from '../database/database.ts';
import { now } from '../process/clock.ts';
import { auditEntries } from './entries-table.ts';
import { headOf } from './head.ts';

/** The actor of what nobody asked for, and of a command run on the server. */
export const SERVER: AuditActor = { id: null, name: 'motorlife', token: null };

export interface Writing extends Transaction {
  readonly actor: AuditActor;
  /** Notes a change for the trail. A long list is spread over several entries. */
  log(action: string, records: Change['records'], reason?: string | null): void;
}

async function append(transaction: Transaction, changes: readonly Sealed[]): Promise<void> {
  const { sql } = transaction;
  await lock(transaction, 'audit');
  // In a statement of its own, after the lock: an earlier snapshot would miss the last holder's entries.
  let head = await headOf(sql);
  const at = now().toISOString();
  const lines = changes.map((sealed) => (head = linkEntry(head, sealed, at, sha256)));
  for (let from = 0; from < lines.length; from += 1000)
    await sql.insert(auditEntries).values(lines.slice(from, from + 1000));
}

/** The one path of every write: the change and its entries commit together. A refusal that is thrown leaves nothing. */
export function write<T>(database: Database, who: AuditActor, body: (writing: Writing) => Promise<T>): Promise<T> {
  const actor = { id: who.id, name: who.name, token: who.token };
  return database.transaction(async (transaction) => {
    database.driver.checkRoom?.();
    const changes: Sealed[] = [];
    const log: Writing['log'] = (action, records, reason = null) => {
      const seal = (part: Change['records']) =>
        changes.push(sealDetails({ actor, action, reason, records: part }, randomBytes(16).toString('hex'), sha256));
      if ('digest' in records) return void seal(records);
      for (let from = 0; from < records.length; from += MOST_LISTED_RECORDS)
        seal(records.slice(from, from + MOST_LISTED_RECORDS));
    };
    const outcome = await body({ ...transaction, actor, log });
    if (changes.length > 0) await append(transaction, changes);
    return outcome;
  });
}
