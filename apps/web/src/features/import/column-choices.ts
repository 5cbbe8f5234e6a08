import { listed } from './reading.ts';
import type { ReadingDraft } from './reading.ts';

/** Says of one status that it means failed, or that it does not, in place of what was said of it before. */
export function withMeaning(
  draft: ReadingDraft,
  word: string,
  isFailure: boolean,
): Pick<ReadingDraft, 'failedValue' | 'suspendedValue'> {
  const failed = listed(draft.failedValue).filter((one) => one !== word);
  const suspended = listed(draft.suspendedValue).filter((one) => one !== word);
  (isFailure ? failed : suspended).push(word);
  return { failedValue: failed.join('; '), suspendedValue: suspended.join('; ') };
}
