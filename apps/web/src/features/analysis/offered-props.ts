import { LOWEST_LEVEL_OF_BOUNDS } from '@motorlife/analysis';
import { FITTING_SETTINGS } from '@motorlife/domain';
import { percentText, readPercent } from '../../shared/forms/numbers.ts';
import type { SettingProps } from '../../shared/settings/fields.tsx';
import { requirementsFor } from './consequences.ts';
import type { AnalysisDataset } from './dataset.ts';
import type { AnalysisDraft } from './draft.ts';
import { canBeRuledOut, obstacleTo } from './offers.ts';
import { analysisWords } from './words.ts';

function confidenceProblem(draft: AnalysisDraft, dataset: AnalysisDataset): string | false {
  const hasTarget = draft.targets.length + requirementsFor(draft, dataset).length > 0;
  const isLow = (readPercent(draft.confidence_level) ?? 1) < LOWEST_LEVEL_OF_BOUNDS;
  return isLow && !hasTarget && analysisWords.lowConfidence(percentText(LOWEST_LEVEL_OF_BOUNDS));
}

/** The props with which a setting's field offers only what the analysis would take, and says why. */
export function offeredProps(key: string, draft: AnalysisDraft, dataset: AnalysisDataset): Partial<SettingProps> {
  if (key === 'confidence_level') return { problem: confidenceProblem(draft, dataset) };
  if (!canBeRuledOut(key)) return {};
  const obstacleOf = (text: string) => obstacleTo(key, text, draft, dataset);
  const { choices } = FITTING_SETTINGS[key].type;
  if (!choices) {
    const obstacle = obstacleOf('true');
    return obstacle ? { disabled: true, description: analysisWords.notWith(analysisWords.obstacles[obstacle]) } : {};
  }
  const barred = Object.keys(choices).filter(obstacleOf);
  const obstacles = new Set(barred.map((choice) => analysisWords.obstacles[obstacleOf(choice)!]));
  return barred.length > 0 ? { barred, description: analysisWords.someNotWith([...obstacles].join(', ')) } : {};
}
