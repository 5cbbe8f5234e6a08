import { randomBytes } from 'node:crypto';
import {
  linkEntry,
  MOST_LISTED_RECORDS,
  sealDetails,
  type AuditActor,
  type Change,
  type Line,
  type Sealed,
} from '@motorlife/evidence';
import type { TrailAction } from '@motorlife/messages/labels';
import { lock, type Database, type Transaction } from '../database/database.ts';
import { now } from '../process/clock.ts';
import { auditEntries } from './entries-table.ts';
import { headOf } from './head.ts';

const LINES_IN_A_STATEMENT = 1000;

/** The actor of what the server does by itself, and of a command that is run on its machine. */
export const SERVER: AuditActor = { id: null, name: 'motorlife', token: null };

export interface Writing extends Transaction {
  readonly actor: AuditActor;
  /** Notes a change for the trail. A long list is spread over several entries. */
  log(action: TrailAction, records: Change['records'], reason?: string | null): void;
}

async function append(transaction: Transaction, changes: readonly Sealed[]): Promise<void> {
  const { sql } = transaction;
  await lock(transaction, 'audit');
  // The head is read in a statement of its own, after the lock. An earlier one would miss the last holder's entries.
  const head = await headOf(sql);
  const at = now().toISOString();
  const lines: Line[] = [];
  for (const sealed of changes) lines.push(linkEntry(lines.at(-1) ?? head, sealed, at));
  for (let from = 0; from < lines.length; from += LINES_IN_A_STATEMENT)
    await sql.insert(auditEntries).values(lines.slice(from, from + LINES_IN_A_STATEMENT));
}

/** Spreads a list that is too long for one entry over several. */
function* splitRecords(records: Change['records']): Generator<Change['records']> {
  if ('digest' in records) {
    yield records;
    return;
  }
  for (let from = 0; from < records.length; from += MOST_LISTED_RECORDS)
    yield records.slice(from, from + MOST_LISTED_RECORDS);
}

/** Every write goes through this, so that a change and its entries commit together. If `body` throws, nothing is kept. */
export function write<T>(database: Database, who: AuditActor, body: (writing: Writing) => Promise<T>): Promise<T> {
  const actor = { id: who.id, name: who.name, token: who.token };
  return database.transaction(async (transaction) => {
    database.driver.checkRoom?.();
    const changes: Sealed[] = [];
    const log: Writing['log'] = (action, allRecords, reason = null) => {
      for (const records of splitRecords(allRecords)) {
        const salt = randomBytes(16).toString('hex');
        changes.push(sealDetails({ actor, action, reason, records }, salt));
      }
    };
    const outcome = await body({ ...transaction, actor, log });
    if (changes.length > 0) await append(transaction, changes);
    return outcome;
  });
}
