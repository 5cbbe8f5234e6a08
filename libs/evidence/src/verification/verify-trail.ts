import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Head } from '../chain/chain.ts';
import { ChainCheck, parsed } from '../chain/check-chain.ts';
import type { CheckedLine } from '../chain/check-chain.ts';
import { checkpointText } from '../chain/checkpoint.ts';
import { sha256 } from '../chain/sha256.ts';
import type { Findings } from './findings.ts';

/** Checks an exported trail, and hands each line that reads to `visit`. */
export async function verifyTrail(
  input: Readable,
  checkpoints: readonly Head[],
  findings: Findings,
  visit: (line: CheckedLine) => void = () => undefined,
) {
  const chain = new ChainCheck(sha256, findings.add, checkpoints);
  let [place, withheld] = [0, 0];
  for await (const text of createInterface({ input, crlfDelay: Infinity })) {
    place++;
    // `trim` also takes off the byte-order mark that a Windows editor adds.
    const trimmed = text.trim();
    if (trimmed === '') continue;
    const line = parsed(trimmed);
    const checked = chain.take(line, place);
    if (!checked) continue;
    if ((line!.details ?? null) === null) withheld++;
    visit(checked);
  }
  chain.end();
  const notes: Message[] = withheld > 0 ? [message('details_withheld', { count: withheld })] : [];
  return { entries: chain.lines, checkpoint: chain.head.sequence > 0 ? checkpointText(chain.head) : null, notes };
}
