import { fitFlags, flagLines, scopeLines } from '@motorlife/export/content';
import { currentLanguage } from '../../shared/words/language.ts';
import { resultOf } from './fit.ts';
import type { Fit } from './fit.ts';

/** `scope` says what a fit's numbers hold for, and `flags` why it does not speak for its design. */
export function scopeOf(fit: Fit): { scope: string[]; flags: string[] } {
  const language = currentLanguage();
  const { status, isStale, isTrial } = fit;
  return {
    scope: scopeLines(resultOf(fit), language),
    flags: flagLines(fitFlags({ isWithdrawn: status === 'WITHDRAWN', isStale, isTrial }), language),
  };
}
