import { isCaution } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { FitRow } from '../../schema/fits.ts';

/** A fit's own warnings, then those of each of its modes. */
export function warningsOf({ result }: Pick<FitRow, 'result'>): Message[] {
  const ofModes =
    'system' in result ? result.modes.flatMap((mode) => ('result' in mode ? mode.result.warnings : [])) : [];
  return [...result.warnings, ...ofModes];
}

export const cautionsOf = (fit: Pick<FitRow, 'result'>): Message[] => warningsOf(fit).filter(isCaution);
