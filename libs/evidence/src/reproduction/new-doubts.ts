// A later release's additions to a result are no difference, unless they put its verdicts in doubt.
import { isCaution, type Message } from '@motorlife/messages';
import type { UsedRecord } from '../dataset/snapshot.ts';
import { recordKey, recordPath, type Difference } from './differences.ts';

/** A further distribution by which the life is longer puts no pass in doubt. */
const isHopeful = ({ code, params }: Message): boolean =>
  code === 'distribution_changes_life' && (params.life ?? Infinity) > (params.fitted_life ?? Infinity);

/** The codes of the cautions that this release raises, and the stored warnings lack. */
export function newCautions(stored: readonly Message[], reproduced: readonly Message[]): string[] {
  const known = new Set(stored.map(({ code }) => code));
  const cautions = reproduced.filter((warning) => isCaution(warning) && !isHopeful(warning));
  return [...new Set(cautions.map(({ code }) => code))].filter((code) => !known.has(code));
}

/** An approval of the stored fit would not have to acknowledge these. */
export const cautionDifferences = (stored: readonly Message[], reproduced: readonly Message[]): Difference[] =>
  newCautions(stored, reproduced).map((code) => ({ path: 'warnings', stored: null, reproduced: code }));

const doubtsOf = ({ isRemoved, logged }: UsedRecord) => ({
  is_removed: isRemoved ?? false,
  doubt: (logged?.worst ?? logged?.best)?.code ?? null,
});

/** A design's requirements are judged from a fit's records, so these count even where the fit had no target. */
export function* doubtDifferences(
  stored: readonly UsedRecord[],
  reproduced: readonly UsedRecord[],
): Generator<Difference> {
  const byKey = new Map(reproduced.map((record) => [recordKey(record), record]));
  for (const record of stored) {
    const before = doubtsOf(record);
    const after = doubtsOf(byKey.get(recordKey(record)) ?? record);
    for (const key of ['is_removed', 'doubt'] as const) {
      if (before[key] !== after[key])
        yield { path: `${recordPath(record)}.${key}`, stored: before[key], reproduced: after[key] };
    }
  }
}
