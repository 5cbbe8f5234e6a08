import {
  batchOf,
  ChainCheck,
  checkpointAt,
  Findings,
  sha256Of,
  type CheckedLine,
  type Head,
} from '@motorlife/evidence';
import { message } from '@motorlife/messages';
import type { Database } from '../../platform/database/database.ts';
import type { Storage } from '../../platform/runtime/storage.ts';
import { linesAfter } from '../audit/entries.ts';
import { countRows, RowCheck, type RowCounts } from './check-rows.ts';
import { keptFiles, storedSize } from './kept-files.ts';
import { hasRightKeys } from './search-keys.ts';

export interface VerifyOptions {
  readonly checkpoints: readonly Head[];
  /** Whether to hash the stored files. Otherwise only their sizes are checked. */
  readonly readFiles: boolean;
}

/**
 * Checks the chain, and the rows against it. Each page is read in a short snapshot of its own, so that writes go on
 * meanwhile. The check ends with the first page that reaches the head.
 */
async function checkTrail(database: Database, checkpoints: readonly Head[], findings: Findings): Promise<ChainCheck> {
  const chain = new ChainCheck(findings.add, checkpoints);
  const rows = new RowCheck(findings.add);
  // A row that was tampered with may have any number.
  let lastRead = -Number.MAX_SAFE_INTEGER;
  let counts: RowCounts | null = null;
  while (counts === null) {
    const checkedLines: CheckedLine[] = [];
    counts = await database.atOneMoment(async (sql) => {
      const { lines, isLast } = await linesAfter(sql, lastRead, { withKeys: true });
      for (const line of lines) {
        lastRead = line.sequence;
        const checked = chain.take(line, line.sequence);
        if (!checked) continue;
        checkedLines.push(checked);
        if (checked.change && !hasRightKeys(checked.change, line.keys))
          findings.add(message('entry_hidden', { sequence: checked.sequence }));
      }
      await rows.takeLines(sql, checkedLines);
      return isLast ? countRows(sql) : null;
    });
    for (const { change, sequence } of checkedLines) {
      const batch = batchOf(change);
      if (batch) await rows.takeBatch(database.sql, batch, sequence);
    }
  }
  chain.end();
  await rows.end(database.sql, counts);
  return chain;
}

/** Checks that each file that a row names is there, with the bytes that it is named for. Returns their number. */
async function checkFiles({ database, store }: Storage, readFiles: boolean, findings: Findings): Promise<number> {
  let count = 0;
  for await (const { id, name, size } of keptFiles(database)) {
    count++;
    const foundSize = await storedSize(store, id);
    if (foundSize === null) {
      findings.add(message('file_missing', { id, name }));
      continue;
    }
    const hasOtherSize = size !== null && foundSize !== size;
    const isSwapped = hasOtherSize || (readFiles && (await sha256Of(await store.read(id))) !== id);
    if (isSwapped) findings.add(message('file_swapped', { id, name }));
  }
  return count;
}

/** Checks the trail, the rows and the stored files. */
export async function verifyStorage(storage: Storage, { checkpoints, readFiles }: VerifyOptions) {
  const findings = new Findings();
  const chain = await checkTrail(storage.database, checkpoints, findings);
  const files = await checkFiles(storage, readFiles, findings);
  return { ...findings.summary, entries: chain.lines, files, checkpoint: checkpointAt(chain.head) };
}

const latestTurns = new WeakMap<Storage, Promise<unknown>>();

/** Runs one verification at a time, since any viewer may ask for one, and each reads all that there is. */
export function verifyInTurn(storage: Storage, options: VerifyOptions): ReturnType<typeof verifyStorage> {
  const turn = Promise.allSettled([latestTurns.get(storage)]).then(() => verifyStorage(storage, options));
  latestTurns.set(storage, turn);
  return turn;
}
