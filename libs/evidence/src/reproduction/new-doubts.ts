// A later release's additions to a result are no difference, unless they put its verdicts in doubt.
import { isCaution } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { UsedRecord } from '../dataset/snapshot.ts';
import { recordKey, recordPath } from './differences.ts';
import type { Difference } from './differences.ts';

/** The codes of the cautions that are raised now, and were not then. */
export function newCautions(then: readonly Message[], now: readonly Message[]): string[] {
  const known = new Set(then.map(({ code }) => code));
  return [...new Set(now.filter(isCaution).map(({ code }) => code))].filter((code) => !known.has(code));
}

/** An approval of the stored fit would not have to acknowledge these. */
export const cautionDifferences = (then: readonly Message[], now: readonly Message[]): Difference[] =>
  newCautions(then, now).map((code) => ({ path: 'warnings', stored: null, reproduced: code }));

const weighed = ({ isRemoved, logged }: UsedRecord) => ({
  is_removed: isRemoved ?? false,
  doubt: (logged?.worst ?? logged?.best)?.code ?? null,
});

/** A design's requirements are judged from a fit's records, so these count even where the fit had no target. */
export function* doubtDifferences(stored: readonly UsedRecord[], now: readonly UsedRecord[]): Generator<Difference> {
  const byKey = new Map(now.map((record) => [recordKey(record), record]));
  for (const record of stored) {
    const before = weighed(record);
    const after = weighed(byKey.get(recordKey(record)) ?? record);
    for (const key of ['is_removed', 'doubt'] as const) {
      if (before[key] !== after[key])
        yield { path: `${recordPath(record)}.${key}`, stored: before[key], reproduced: after[key] };
    }
  }
}
