import type { Analysis } from '@motorlife/analysis';
import type { Language } from '@motorlife/messages';
import { scopeLabels } from '@motorlife/messages/labels';
import { formatCelsius, formatGiven } from './numbers.ts';

/** Why a stored fit does not speak for its design. A plain draft or an approved fit has none. */
export type FitFlag = 'withdrawn' | 'stale' | 'trial';

export function fitFlags(fit: { isWithdrawn: boolean; isStale: boolean; isTrial: boolean }): FitFlag[] {
  const flags = [fit.isWithdrawn && 'withdrawn', fit.isStale && 'stale', fit.isTrial && 'trial'] as const;
  return flags.filter((flag) => flag !== false);
}

/** What a result's lives are of. Each is null where they are simply the tested motor's. */
export function scopeOf(result: Analysis['result']) {
  const { mode, shape } = result.provenance.settings;
  const arrhenius = 'system' in result ? undefined : result.arrhenius;
  return { mode: mode ?? null, useTemperature: arrhenius?.use_temperature ?? null, assumedShape: shape ?? null };
}

/** The lines that must go wherever a number of this result goes. */
export function scopeLines(result: Analysis['result'], language: Language): string[] {
  const words = scopeLabels[language];
  const { mode, useTemperature, assumedShape } = scopeOf(result);
  const lines = [
    mode !== null && words.onlyMode(mode),
    useTemperature !== null && words.atUse(formatCelsius(useTemperature)),
    assumedShape !== null && words.assumedShape(formatGiven(assumedShape)),
  ];
  return lines.filter((line) => line !== false);
}

export const flagLines = (flags: readonly FitFlag[], language: Language): string[] =>
  flags.map((flag) => scopeLabels[language].flags[flag]);
