import { ChainCheck, checkpointText, Findings, sha256 } from '@motorlife/evidence';
import type { Head } from '@motorlife/evidence';
import { message } from '@motorlife/messages';
import type { Storage } from '../../platform/runtime/storage.ts';
import { linesAfter } from '../audit/entries.ts';
import { checkFiles } from './check-files.ts';
import { batchOf, RowCheck } from './check-rows.ts';
import { isFoundRightly } from './search-keys.ts';

export interface VerifyOptions {
  readonly checkpoints: readonly Head[];
  readonly readFiles: boolean;
}

/**
 * Checks the chain, the rows against it, and the stored files. Each page is read in a short snapshot of its own, so that
 * writes go on meanwhile. It ends with the first page that reaches the head.
 */
export async function verifyStorage(storage: Storage, { checkpoints, readFiles }: VerifyOptions) {
  const { database } = storage;
  const findings = new Findings();
  const [chain, rows] = [new ChainCheck(sha256, findings.add, checkpoints), new RowCheck(findings.add)];
  let after = -Number.MAX_SAFE_INTEGER;
  let counts: Map<string, number> | null = null;
  while (counts === null) {
    const page = await database.atOneMoment(async (sql) => {
      const { lines, isLast } = await linesAfter(sql, after, { withKeys: true });
      const checked = lines.flatMap((line) => {
        const read = chain.take(line, line.sequence);
        if (read?.change && !isFoundRightly(read.change, line.keys))
          findings.add(message('entry_hidden', { sequence: read.sequence }));
        return read ?? [];
      });
      await rows.take(sql, checked);
      return { checked, last: lines.at(-1)?.sequence, counts: isLast ? await rows.countRows(sql) : null };
    });
    for (const line of page.checked) {
      const batch = batchOf(line);
      if (batch) await rows.takeBatch(database.sql, batch, line.sequence);
    }
    [after, counts] = [page.last ?? after, page.counts];
  }
  chain.end();
  await rows.end(database.sql, counts);
  const files = await checkFiles(storage, readFiles, findings.add);
  const checkpoint = chain.head.sequence > 0 ? checkpointText(chain.head) : null;
  return { ...findings.summary, entries: chain.lines, files, checkpoint };
}
type Verification = Awaited<ReturnType<typeof verifyStorage>>;

const turns = new WeakMap<Storage, Promise<unknown>>();

/** One at a time, since any viewer may ask, and each reads all that there is. */
export function verifyInTurn(storage: Storage, options: VerifyOptions): Promise<Verification> {
  const turn = Promise.allSettled([turns.get(storage)]).then(() => verifyStorage(storage, options));
  turns.set(storage, turn);
  return turn;
}
