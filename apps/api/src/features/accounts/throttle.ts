import { sha256 } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import { and, eq, gt, lt, sql } from 'drizzle-orm';
import { SERVER, write } from '../../platform/audit/write.ts';
import type { Database, Sql } from '../../platform/database/database.ts';
import { explain } from '../../platform/errors/faults.ts';
import { sessions, signInAttempts as attempts } from '../../schema/accounts.ts';
import { changed } from '../../schema/changed.ts';

/** Many people may share an address, so it has more free tries than an account. */
const FREE_FAILURES = { address: 30, account: 5 };
const LONGEST_WAIT_SECONDS = 900;
const TIDY_EVERY_MS = 10 * 60_000;
const FORGET_AFTER_MS = 24 * 3600_000;

/** Hashed, since people type their password for their name by mistake. */
const keyOf = (kind: string, name: string): string => `${kind} ${sha256(name.toLowerCase())}`;

export const forgetFailures = (database: Sql, account: string) =>
  database
    .update(attempts)
    .set({ failures: 0 })
    .where(eq(attempts.key, keyOf('account', account)));

/** The seconds that are left of the wait, which doubles with each failure past the free ones. */
function secondsToWait({ failures, lastAt }: typeof attempts.$inferSelect, freeFailures: number): number {
  if (failures < freeFailures) return 0;
  const wait = Math.min(LONGEST_WAIT_SECONDS, 5 * 2 ** (failures - freeFailures));
  return Math.ceil(wait + (lastAt.getTime() - Date.now()) / 1000);
}

/** Counts a try as a failure, or refuses it. The upsert locks the row, so that tries at one moment take turns. */
async function countTry(transaction: Sql, key: string, freeFailures: number): Promise<void> {
  const [before] = await transaction
    .insert(attempts)
    .values({ key })
    .onConflictDoUpdate({ target: attempts.key, set: { key } })
    .returning();
  const seconds = secondsToWait(before!, freeFailures);
  if (seconds > 0) throw refusal('too_many_attempts', { seconds });
  await transaction
    .update(attempts)
    .set({ failures: before!.failures + 1, lastAt: new Date() })
    .where(eq(attempts.key, key));
}

/** Checks a secret, unless too many were wrong of late. A try counts before it is checked, so many at once gain nothing. */
export async function throttled(
  database: Database,
  who: { address: string; account: string },
  check: () => Promise<boolean>,
): Promise<boolean> {
  const addressKey = keyOf('address', who.address);
  await database.transaction(async (transaction) => {
    await countTry(transaction.sql, addressKey, FREE_FAILURES.address);
    await countTry(transaction.sql, keyOf('account', who.account), FREE_FAILURES.account);
  });
  const isRight = await check();
  // A right password takes back its own try, and one failure of its address.
  const change = isRight
    ? { failures: sql`greatest(0, ${attempts.failures} - 2)` }
    : { unreported: sql`${attempts.unreported} + 1` };
  await database.sql.update(attempts).set(change).where(eq(attempts.key, addressKey));
  if (isRight) await forgetFailures(database.sql, who.account);
  return isRight;
}

/** Failed sign-ins enter the trail as one count, so that a stranger cannot make it grow. */
function tidy(database: Database): Promise<void> {
  return write(database, SERVER, async ({ sql: transaction, log }) => {
    const rows = await transaction
      .select()
      .from(attempts)
      .where(gt(attempts.unreported, 0))
      .for('update', { skipLocked: true });
    for (const { key } of rows) await transaction.update(attempts).set({ unreported: 0 }).where(eq(attempts.key, key));
    const count = rows.reduce((sum, { unreported }) => sum + unreported, 0);
    if (count > 0) log('sign_in.fail', [changed('failed_sign_ins', null, { id: new Date().toISOString(), count })]);
    await transaction
      .delete(attempts)
      .where(and(eq(attempts.unreported, 0), lt(attempts.lastAt, new Date(Date.now() - FORGET_AFTER_MS))));
    await transaction.delete(sessions).where(lt(sessions.expiresAt, new Date()));
  });
}

export function startTidying(database: Database): () => Promise<void> {
  const run = () => tidy(database).catch((error: unknown) => void explain(error));
  const timer = setInterval(run, TIDY_EVERY_MS);
  return () => {
    clearInterval(timer);
    return run();
  };
}
