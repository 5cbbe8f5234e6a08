import { fitFlags, flagLines, scopeLines } from '@motorlife/export/content';
import { useLanguage } from '../../shared/words/language.ts';
import { resultOf } from './fit.ts';
import type { Fit } from './fit.ts';

/** The lines of a fit's downloads. `scope` says what its numbers hold for, and `flags` why it does not speak for its design. */
export function useScope(fit: Fit): { scope: string[]; flags: string[] } {
  const language = useLanguage();
  const { status, isStale, isTrial } = fit;
  return {
    scope: scopeLines(resultOf(fit), language),
    flags: flagLines(fitFlags({ isWithdrawn: status === 'WITHDRAWN', isStale, isTrial }), language),
  };
}
