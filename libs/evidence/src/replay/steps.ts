import type { ChangedRecord } from '../chain/chain.ts';
import type { CheckedLine } from '../chain/check-chain.ts';
import type { TrailEvent } from '../trail/rows.ts';

/** The members of an amendment that every entry gives alike. */
export function stepOf({ sequence, at, change }: CheckedLine, { id, before, after }: ChangedRecord) {
  // Each row of an events file may have a reason of its own.
  const reason = change!.reason ?? (after as Pick<TrailEvent, 'reason'>).reason ?? null;
  return { id, sequence, at, actor: change!.actor, reason, before, after: after! };
}
