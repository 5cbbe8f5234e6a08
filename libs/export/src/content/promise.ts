import { withSetBounds, type Estimate } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { resultLabels } from '@motorlife/messages/labels';

/** What may be promised of a result with this B10. */
export function promiseAdvice(b10: Estimate, isJudged: boolean, language: Language): string {
  const { promise } = resultLabels[language];
  if (isJudged) return promise.verdict;
  return withSetBounds(b10).lower === null ? promise.nothing : promise.lowerBound;
}
