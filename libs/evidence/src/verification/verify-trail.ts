import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { message, type Message } from '@motorlife/messages';
import type { Head } from '../chain/chain.ts';
import { parseObject } from '../chain/changes.ts';
import { ChainCheck, type CheckedLine } from '../chain/check-chain.ts';
import { checkpointAt } from '../chain/checkpoint.ts';
import type { Findings } from './findings.ts';

/** Checks an exported trail, and hands each line that can be read to `visit`. */
export async function verifyTrail(
  input: Readable,
  checkpoints: readonly Head[],
  findings: Findings,
  visit?: (line: CheckedLine) => void,
) {
  const chain = new ChainCheck(findings.add, checkpoints);
  let lineNumber = 0;
  let withheld = 0;
  for await (const text of createInterface({ input, crlfDelay: Infinity })) {
    lineNumber++;
    // `trim` also takes off the byte-order mark that a Windows editor adds.
    const trimmed = text.trim();
    if (trimmed === '') continue;
    const line = parseObject(trimmed);
    const checked = chain.take(line, lineNumber);
    if (!checked) continue;
    if ((line!.details ?? null) === null) withheld++;
    visit?.(checked);
  }
  chain.end();
  const notes: Message[] = withheld > 0 ? [message('details_withheld', { count: withheld })] : [];
  return { entries: chain.lines, checkpoint: checkpointAt(chain.head), notes };
}
