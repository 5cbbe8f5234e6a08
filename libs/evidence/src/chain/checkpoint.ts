import type { Head } from './chain.ts';

/** `SEQUENCE:HASH`. Kept away from the server, it pins every entry up to its own. */
export const checkpointText = ({ sequence, hash }: Head): string => `${sequence}:${hash}`;

/** The checkpoint of a chain that ends at `head`, or null if it is empty. */
export const checkpointAt = (head: Head): string | null => (head.sequence > 0 ? checkpointText(head) : null);

export const CHECKPOINT_FORM = 'SEQUENCE:HASH (1…:64 × [0-9 a-f])';

export function readCheckpoint(text: string): Head | null {
  const [, sequence, hash] = /^([1-9]\d{0,14}):([0-9a-f]{64})$/.exec(text.replace(/\s/g, '').toLowerCase()) ?? [];
  return hash === undefined ? null : { sequence: Number(sequence), hash };
}
