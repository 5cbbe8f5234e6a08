import { isSameColumn } from '@motorlife/analysis';
import { newStress } from '../stresses/stress-draft.ts';
import type { AnalysisDataset } from './dataset.ts';
import { isInService, type AnalysisDraft } from './draft.ts';
import { newMode, type ModeDraft, type ModelDraft } from './model-draft.ts';
import { draftOfMode, hasNoFailures, LIFE_KEYS, obstacleToKind, withinOffers } from './offers.ts';
import { levelsBesideMission } from './service.ts';

/** The stresses and modes that a kind of analysis takes, with an empty row where it cannot do without one. */
function modelsOf(analysis: string, typed: AnalysisDraft, dataset: AnalysisDataset): Omit<ModelDraft, 'use'> {
  const { stress, modes } = typed;
  if (analysis === 'stress') {
    return { stress: stress.length > 0 ? stress : [newStress('', 'arrhenius', hasNoFailures(dataset))], modes: [] };
  }
  if (analysis !== 'modes') return { stress: [], modes: [] };
  return { stress, modes: modes.length === 0 && hasNoFailures(dataset) ? [newMode('')] : modes };
}

function offeredMode(mode: ModeDraft, draft: AnalysisDraft, dataset: AnalysisDataset): ModeDraft {
  const { distribution, shape, shape_range } = withinOffers(draftOfMode(mode, draft), dataset, LIFE_KEYS);
  return { ...mode, distribution, shape, shape_range };
}

/** The draft as it is shown and run: a setting that is ruled out has its default, until its obstacle goes. */
export function offered(typed: AnalysisDraft, dataset: AnalysisDataset): AnalysisDraft {
  const analysis = obstacleToKind(typed.analysis, typed, dataset) ? 'weibull' : typed.analysis;
  const draft = { ...typed, analysis, ...modelsOf(analysis, typed, dataset) };
  const modes = draft.modes.map((mode) => offeredMode(mode, draft, dataset));
  const needed = levelsBesideMission(draft, dataset);
  const use = draft.use.filter((level) => needed.some(({ column }) => isSameColumn(column, level.column)));
  return withinOffers({ ...draft, ...(isInService(draft) && draft.serviceEquivalent), modes, use }, dataset);
}
