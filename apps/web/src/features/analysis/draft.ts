import { readEquivalent, summaryOf } from '@motorlife/domain';
import type { ModesResult, Result } from '@motorlife/domain';
import * as z from 'zod/mini';
import { upper } from '../../shared/api/enums.ts';
import type { Input } from '../../shared/api/graphql.ts';
import { numberText, percentText, readList, readNumber, readPercent } from '../../shared/forms/numbers.ts';
import { judgingDraft, judgingInput, judgingOf } from '../criteria/draft.ts';
import type { DesignDefaults } from '../criteria/draft.ts';
import {
  equivalentDraft,
  equivalentInput,
  NO_EQUIVALENT,
  ownTargetDraft,
  targetInput,
  typedTarget,
} from './target-draft.ts';

export const analysisDraft = z.object({
  ...judgingDraft.shape,
  ...equivalentDraft.shape,
  targets: z.array(ownTargetDraft),
  /** Null until the person chooses. */
  isTrial: z.nullable(z.boolean()),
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

/** The fit whose settings the form starts from. */
export interface Earlier {
  readonly result: Result | ModesResult;
  readonly ownTargets: readonly string[];
  readonly isTrial: boolean;
}

/** The targets that were typed for it. Those that it took from its design are left to apply as they are now. */
function ownTargetsOf({ result, ownTargets }: Earlier) {
  const judged = summaryOf(result).targets;
  return ownTargets.map((text, index) => typedTarget(text, result.provenance.settings.equivalent, judged[index]!.life));
}

/**
 * The settings of an earlier fit, or else the defaults. Those in its result are in the dataset's unit, unlike
 * `Fit.settings`.
 * @param neededUnit the unit of a requirement that takes an equivalent
 */
export function draftOf(earlier: Earlier | undefined, design: DesignDefaults, neededUnit?: string): AnalysisDraft {
  const settings = earlier?.result.provenance.settings;
  const equivalent = settings?.equivalent ? readEquivalent(settings.equivalent) : undefined;
  return {
    ...judgingOf(settings, design),
    targets: earlier ? ownTargetsOf(earlier) : [],
    isTrial: earlier?.isTrial || null,
    ...NO_EQUIVALENT,
    ...(neededUnit && { otherUnit: neededUnit }),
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
  targets: draft.targets.map((target) => targetInput(target, draft, target.confidence)),
  equivalent: equivalentInput(draft),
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
