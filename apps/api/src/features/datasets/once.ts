import { canonical, sha256 } from '@motorlife/evidence';
import { and, eq } from 'drizzle-orm';
import type { Writing } from '../../platform/audit/write.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedName } from '../../platform/errors/input-checks.ts';
import { idempotencyKeys } from '../../schema/datasets.ts';

/** Does `act` unless it was done under this key before, and gives its outcome. The dataset must be locked. */
export async function once(
  { sql }: Writing,
  datasetId: string,
  typedKey: string | null | undefined,
  request: object,
  act: () => Promise<string>,
): Promise<string> {
  if (typedKey === null || typedKey === undefined) return act();
  const key = checkedName(typedKey, 'idempotencyKey');
  const requestDigest = sha256(canonical(request));
  const [earlier] = await sql
    .select()
    .from(idempotencyKeys)
    .where(and(eq(idempotencyKeys.datasetId, datasetId), eq(idempotencyKeys.key, key)));
  if (earlier?.requestDigest === requestDigest) return earlier.outcome;
  if (earlier) throw refusalOf('idempotencyKey', 'key_reused', { key });
  const outcome = await act();
  await sql.insert(idempotencyKeys).values({ datasetId, key, requestDigest, outcome });
  return outcome;
}
