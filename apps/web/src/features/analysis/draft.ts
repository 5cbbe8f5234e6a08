import {
  asGraphqlInput,
  FITTING_SETTINGS,
  STRESS_RELATIONS,
  summaryOf,
  type AnalysisResult,
  type Declarations,
} from '@motorlife/domain';
import * as z from 'zod/mini';
import type { Input } from '../../shared/api/graphql.ts';
import { declarationsWhere, settingsExcept, textSchemas, textsOf, valuesOf } from '../../shared/settings/texts.ts';
import { judgingDraft, judgingInput, judgingOf, type DesignDefaults } from '../criteria/judging.ts';
import {
  equivalentDraft,
  equivalentInput,
  NO_EQUIVALENT,
  ownTargetDraft,
  targetInput,
  typedEquivalent,
  typedTarget,
} from './target-draft.ts';

/** The settings of fitting that one text can hold. The language is the page's own. */
const TEXT_SETTINGS = settingsExcept(FITTING_SETTINGS, ['target', 'equivalent', 'language']);

export const analysisDraft = z.object({
  ...textSchemas(TEXT_SETTINGS),
  ...judgingDraft.shape,
  ...equivalentDraft.shape,
  targets: z.array(ownTargetDraft),
  /** It is null until the user chooses. */
  isTrial: z.nullable(z.boolean()),
});
export type AnalysisDraft = z.infer<typeof analysisDraft>;

/** The fit whose settings the form starts from. */
export interface EarlierFit {
  readonly result: AnalysisResult;
  readonly ownTargets: readonly string[];
  readonly isTrial: boolean;
}

/** The targets that were typed for a fit. Those from its design are dropped, so that the present ones apply. */
function ownTargetsOf({ result, ownTargets }: EarlierFit) {
  const judged = summaryOf(result).targets;
  return ownTargets.map((text, index) => typedTarget(text, result.provenance.settings.equivalent, judged[index]!.life));
}

/**
 * The settings of an earlier fit, or else the defaults. Those in its result are in the dataset's unit, unlike
 * `Fit.settings`.
 * @param neededUnit the unit of a requirement that takes an equivalent
 */
export function draftOf(earlier: EarlierFit | undefined, design: DesignDefaults, neededUnit?: string): AnalysisDraft {
  const settings = earlier?.result.provenance.settings;
  return {
    ...judgingOf(settings, design),
    targets: earlier ? ownTargetsOf(earlier) : [],
    isTrial: earlier?.isTrial || null,
    ...NO_EQUIVALENT,
    ...(neededUnit && { otherUnit: neededUnit }),
    ...(settings?.equivalent && typedEquivalent(settings.equivalent)),
    ...textsOf(TEXT_SETTINGS, settings),
  };
}

/** Whether the form shows a setting. One that it hides is not sent, so that nothing acts unseen. */
export function isShown(key: string, draft: AnalysisDraft): boolean {
  if (key === 'use_temperature') return draft.analysis in STRESS_RELATIONS;
  if (key === 'mode') return draft.analysis !== 'modes';
  if (key === 'ranks' || key === 'ties') return draft.estimation_method !== 'mle';
  if (key === 'iterations' || key === 'seed') return draft.monte_carlo !== '';
  return true;
}

export const shownOf = <Group extends Declarations>(group: Group, draft: AnalysisDraft): Group =>
  declarationsWhere(group, (_, key) => isShown(key, draft));

export const settingsOf = (draft: AnalysisDraft, hasLogs: boolean): Input<'AnalysisSettingsInput'> => ({
  ...(hasLogs && judgingInput(draft)),
  ...asGraphqlInput(FITTING_SETTINGS, valuesOf(shownOf(TEXT_SETTINGS, draft), draft)),
  targets: draft.targets.map((target) => targetInput(target, draft, target.confidence)),
  equivalent: equivalentInput(draft),
});

// The panel places these settings one by one. Any other, such as a new one, goes where its section says.
const OTHER_SETTINGS = settingsExcept(TEXT_SETTINGS, [
  'analysis',
  'use_temperature',
  'mode',
  'monte_carlo',
  'iterations',
  'seed',
]);
export const QUESTION_SETTINGS = declarationsWhere(OTHER_SETTINGS, ({ section }) => section === 'questions');
export const METHOD_SETTINGS = declarationsWhere(OTHER_SETTINGS, ({ section }) => section !== 'questions');
