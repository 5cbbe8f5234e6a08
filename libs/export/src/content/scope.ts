import { modeIn, summaryOf, type AnalysisResult } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { carriageLabels, distributionLabels, scopeLabels } from '@motorlife/messages/labels';
import { assumptionLines } from './assumptions.ts';
import { missionPhrase } from './mission.ts';
import { formatCelsius, formatGiven } from './numbers.ts';

/** Why a stored fit does not speak for its design. A plain draft or an approved fit has none. */
export type FitFlag = 'withdrawn' | 'stale' | 'trial';

export function fitFlags(fit: { isWithdrawn: boolean; isStale: boolean; isTrial: boolean }): FitFlag[] {
  const flags = [fit.isWithdrawn && 'withdrawn', fit.isStale && 'stale', fit.isTrial && 'trial'] as const;
  return flags.filter((flag) => flag !== false);
}

/** The conditions under which a result's lives hold. They must go wherever one of its numbers goes. */
export function scopeLines(result: AnalysisResult, language: Language): string[] {
  const words = scopeLabels[language];
  const { mode, useTemperature, assumedShape, mission, distribution } = summaryOf(result).conditions;
  const where = missionPhrase(result, language);
  const isShapeAlone = assumedShape !== null && mission === null && result.provenance.settings.modes === undefined;
  const assumptions = isShapeAlone
    ? [words.assumedShape(formatGiven(assumedShape))]
    : assumptionLines(result, language).map(carriageLabels[language].assumed);
  const lines = [
    mode !== null && words.onlyMode(modeIn(language, mode)),
    useTemperature !== null && words.atUse(formatCelsius(useTemperature)),
    where !== null && carriageLabels[language].scope(where),
    distribution !== null && words.distribution(distributionLabels[language].named(distribution)),
    ...assumptions,
  ];
  return lines.filter((line) => line !== false);
}

export const flagLines = (flags: readonly FitFlag[], language: Language): string[] =>
  flags.map((flag) => scopeLabels[language].flags[flag]);
