import { readEquivalent } from '@motorlife/analysis';
import type { ModesResult, Result } from '@motorlife/analysis';
import * as z from 'zod/mini';
import type { Input } from '../api/graphql.ts';
import { judgingDraft, judgingInput, judgingOf, upper } from '../criteria/draft.ts';
import { numberText, percentText, readList, readNumber, readPercent } from '../forms/numbers.ts';
import { NO_TARGET, targetDraft, targetInput, typedTarget } from './target-draft.ts';

export const analysisDraft = z.object({
  ...judgingDraft.shape,
  ...targetDraft.shape,
  analysis: z.enum(['WEIBULL', 'MODES', 'ARRHENIUS']),
  useTemperature: z.string(),
  mode: z.string(),
  confidence: z.string(),
  sides: z.enum(['TWO', 'LOWER']),
  method: z.enum(['MLE', 'RR', 'RRY']),
  ranks: z.enum(['BENARD', 'EXACT']),
  ties: z.enum(['EACH', 'HIGHEST']),
  bounds: z.enum(['', 'CONDITIONAL', 'LIKELIHOOD_RATIO', 'FISHER']),
  shape: z.string(),
  bLives: z.string(),
  ages: z.string(),
  horizons: z.string(),
  monteCarlo: z.boolean(),
  iterations: z.string(),
  seed: z.string(),
});
export type AnalysisDraft = z.infer<typeof analysisDraft>;

/**
 * The settings of an earlier fit, or else the defaults. Those in its result are in the dataset's unit, unlike
 * `Fit.settings`. Where the design has a target, that is left to apply, since it may have changed.
 */
export function draftOf(
  earlier: Result | ModesResult | undefined,
  design: Parameters<typeof judgingOf>[1] & { readonly target: unknown },
): AnalysisDraft {
  const settings = earlier?.provenance.settings;
  const target = earlier && ('system' in earlier ? earlier.system : earlier).target;
  const equivalent = settings?.equivalent ? readEquivalent(settings.equivalent) : undefined;
  const isTargetOwn = design.target === null || settings?.mode !== undefined;
  return {
    ...judgingOf(settings, design),
    ...NO_TARGET,
    ...(settings && target && isTargetOwn && typedTarget(settings, target)),
    ...(equivalent && { factor: numberText(equivalent.factor), otherUnit: equivalent.unit }),
    analysis: upper(settings?.analysis ?? 'weibull'),
    useTemperature: numberText(settings?.use_temperature),
    mode: settings?.mode ?? '',
    confidence: percentText(settings?.confidence_level ?? 0.9),
    sides: upper(settings?.sides ?? 'two'),
    method: upper(settings?.estimation_method ?? 'mle'),
    ranks: upper(settings?.ranks ?? 'benard'),
    ties: upper(settings?.ties ?? 'each'),
    bounds: upper(settings?.bounds ?? ''),
    shape: numberText(settings?.shape),
    bLives: settings?.b_life.join(' ') ?? '',
    ages: settings?.age.join(' ') ?? '',
    horizons: settings?.horizon.join(' ') ?? '',
    monteCarlo: settings?.monte_carlo ?? false,
    iterations: numberText(settings?.iterations ?? 10_000),
    seed: numberText(settings?.seed ?? 1),
  };
}

/** A field that the form hides is not sent, so that nothing acts unseen. */
export const settingsOf = (draft: AnalysisDraft, hasLogs: boolean): Input<'AnalysisSettingsInput'> => ({
  ...(hasLogs && judgingInput(draft)),
  ...targetInput(draft),
  analysis: draft.analysis,
  ...(draft.analysis === 'ARRHENIUS' && { useTemperature: readNumber(draft.useTemperature) ?? undefined }),
  ...(draft.analysis !== 'MODES' && { mode: draft.mode.trim() || undefined }),
  confidenceLevel: readPercent(draft.confidence),
  sides: draft.sides,
  estimationMethod: draft.method,
  ...(draft.method !== 'MLE' && { ranks: draft.ranks, ties: draft.ties }),
  bounds: draft.bounds || undefined,
  shape: readNumber(draft.shape) ?? undefined,
  bLife: readList(draft.bLives),
  age: readList(draft.ages),
  horizon: readList(draft.horizons),
  ...(draft.monteCarlo && { monteCarlo: true, iterations: readNumber(draft.iterations), seed: readNumber(draft.seed) }),
});
