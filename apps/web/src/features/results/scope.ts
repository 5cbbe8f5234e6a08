import { fitFlags, flagLines, scopeLines } from '@motorlife/export/content';
import { useLanguage } from '../../shared/words/language.ts';
import { resultOf } from './fit.ts';
import type { Fit } from './fit.ts';

/** In the words of its downloads: what a fit's numbers are of, and why it does not speak for its design. */
export function useScope(fit: Fit): { scope: string[]; flags: string[] } {
  const language = useLanguage();
  const { status, isStale, isTrial } = fit;
  return {
    scope: scopeLines(resultOf(fit), language),
    flags: flagLines(fitFlags({ isWithdrawn: status === 'WITHDRAWN', isStale, isTrial }), language),
  };
}
