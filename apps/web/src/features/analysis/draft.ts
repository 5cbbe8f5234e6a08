import { asGraphqlInput, FITTING_SETTINGS, stressSetsOf, type Declarations } from '@motorlife/domain';
import * as z from 'zod/mini';
import type { Input } from '../../shared/api/graphql.ts';
import type { DraftProps } from '../../shared/forms/draft.ts';
import { declarationsWhere, settingsExcept, textSchemas, textsOf, valuesOf } from '../../shared/settings/texts.ts';
import { judgingDraft, judgingInput, judgingOf } from '../criteria/judging.ts';
import { levelsInput, neededLevels } from '../stresses/level-draft.ts';
import { stressInput } from '../stresses/stress-draft.ts';
import type { AnalysisDataset } from './dataset.ts';
import type { Earlier } from './earlier.ts';
import { allStresses, modelDraft, modeValues, typedModels } from './model-draft.ts';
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
const TEXT_SETTINGS = settingsExcept(FITTING_SETTINGS, ['target', 'equivalent', 'language', 'stress', 'use', 'modes']);

export const analysisDraft = z.object({
  ...textSchemas(TEXT_SETTINGS),
  ...judgingDraft.shape,
  ...modelDraft.shape,
  ...equivalentDraft.shape,
  /** Under stresses an hour is one in service. A factor for an hour on the bench would count the acceleration twice. */
  serviceEquivalent: equivalentDraft,
  targets: z.array(ownTargetDraft),
  /** It is null until the user chooses. */
  isTrial: z.nullable(z.boolean()),
});
export type AnalysisDraft = z.infer<typeof analysisDraft>;

/** What each card of the form is given. */
export interface PanelProps extends DraftProps<AnalysisDraft> {
  readonly dataset: AnalysisDataset;
}

/** The settings of an earlier fit or job, or else the defaults. */
export function draftOf(earlier: Earlier | undefined, dataset: AnalysisDataset): AnalysisDraft {
  const { design, timeUnit, unitsNeedingEquivalent } = dataset;
  const settings = earlier?.settings;
  const otherUnit = unitsNeedingEquivalent[0] ?? NO_EQUIVALENT.otherUnit;
  const requiredMission = design.requirements.find(({ mission }) => mission)?.mission!.name ?? '';
  const equivalent = settings?.equivalent ? typedEquivalent(settings.equivalent) : { ...NO_EQUIVALENT, otherUnit };
  const noEquivalent = { ...equivalent, factor: '' };
  const hadStresses = stressSetsOf(settings ?? {}).length > 0;
  return {
    ...judgingOf(settings, design),
    targets:
      earlier?.ownTargets.map((text) => typedTarget(text, equivalent, timeUnit ?? 'h', Boolean(settings?.mission))) ??
      [],
    isTrial: earlier?.isTrial ?? null,
    ...(hadStresses ? noEquivalent : equivalent),
    serviceEquivalent: hadStresses ? equivalent : noEquivalent,
    ...typedModels(settings),
    ...textsOf(TEXT_SETTINGS, settings),
    mission: settings?.mission ?? (settings?.use ? '' : requiredMission),
  };
}

/** Whether stresses carry the draft's ages to conditions in service. */
export const isInService = (draft: AnalysisDraft): boolean => allStresses(draft).length > 0;

/** Whether the form shows a setting. One that it hides is not sent, so that nothing acts unseen. */
export function isShown(key: string, draft: AnalysisDraft): boolean {
  if (key === 'use_temperature') return draft.analysis === 'arrhenius';
  if (key === 'mission') return isInService(draft);
  if (key === 'mode') return draft.analysis !== 'modes';
  if (key === 'ranks' || key === 'ties') return draft.estimation_method !== 'mle';
  if (key === 'iterations' || key === 'seed') return draft.monte_carlo !== '';
  return true;
}

export const shownOf = <Group extends Declarations>(group: Group, draft: AnalysisDraft): Group =>
  declarationsWhere(group, (_, key) => isShown(key, draft));

function modelValues(draft: AnalysisDraft) {
  const { stress, modes, use } = draft;
  const levels = levelsInput(use, neededLevels(allStresses(draft)));
  const models = modes.map((mode) => [mode.mode.trim(), modeValues(mode)] as const);
  return {
    stress: stress.length > 0 ? stress.map(stressInput) : undefined,
    use: levels.length > 0 ? levels : undefined,
    modes: models.length > 0 ? Object.fromEntries(models) : undefined,
  };
}

/** The draft must be as `offered` gives it. */
export const settingsOf = (draft: AnalysisDraft, hasLogs: boolean): Input<'AnalysisSettingsInput'> => ({
  ...(hasLogs && judgingInput(draft)),
  ...asGraphqlInput(FITTING_SETTINGS, { ...valuesOf(shownOf(TEXT_SETTINGS, draft), draft), ...modelValues(draft) }),
  targets: draft.targets.map((target) => targetInput(target, draft, target.confidence)),
  equivalent: equivalentInput(draft),
});

// The panel places these settings one by one. Any other, such as a new one, goes where its section says.
const OTHER_SETTINGS = settingsExcept(TEXT_SETTINGS, [
  'analysis',
  'use_temperature',
  'mission',
  'distribution',
  'shape',
  'shape_range',
  'confidence_level',
  'sides',
  'mode',
  'monte_carlo',
  'iterations',
  'seed',
]);
export const QUESTION_SETTINGS = declarationsWhere(OTHER_SETTINGS, ({ section }) => section === 'questions');
export const METHOD_SETTINGS = declarationsWhere(OTHER_SETTINGS, ({ section }) => section !== 'questions');
