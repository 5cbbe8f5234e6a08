import type { Estimate } from '@motorlife/domain';
import type { Voice } from './voice.ts';

/** What may be promised of a result with this B10. */
export function promiseAdvice(b10: Estimate, voice: Voice, isJudged = voice.isJudged): string {
  const { promise } = voice.words;
  if (isJudged) return promise.verdict;
  if (voice.isNeverReached(b10)) return promise.lowerBound;
  return voice.shownLife(b10).lower === null ? promise.nothing : promise.lowerBound;
}
