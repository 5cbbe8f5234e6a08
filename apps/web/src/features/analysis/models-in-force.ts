import { SETTINGS, STRESS_RELATIONS } from '@motorlife/domain';
import { withUnit } from '@motorlife/export/content';
import { currentLanguage } from '../../shared/words/language.ts';
import { choiceName, modeText, settingName } from '../../shared/words/setting-names.ts';
import { levelsInput, neededLevels } from '../stresses/level-draft.ts';
import { isGiven, type StressDraft } from '../stresses/stress-draft.ts';
import { isInService, type AnalysisDraft } from './draft.ts';
import { allStresses, type ModeDraft } from './model-draft.ts';
import { modelWords } from './model-words.ts';

export type Fact = [name: string, value: string];

function stressText(stress: StressDraft): string {
  const { label, coefficient } = STRESS_RELATIONS[stress.relation];
  const typed = stress.coefficient.trim() || '?';
  const given = `= ${coefficient.unit === null ? typed : withUnit(typed, coefficient.unit)}`;
  const value = isGiven(stress) ? given : modelWords.estimated;
  return `${stress.column || '?'} (${label[currentLanguage()]}, ${coefficient.symbol} ${value})`;
}

function modelText({ distribution, shape, shape_range, stress, agesByHours }: ModeDraft): string {
  const parts = [
    distribution && choiceName(SETTINGS.distribution, distribution),
    shape && `β = ${shape}`,
    shape_range && `β ${shape_range}`,
    ...stress.map(stressText),
    stress.length === 0 && agesByHours && modelWords.byHours,
  ];
  return parts.filter(Boolean).join(', ') || modelWords.asOtherModes;
}

/** The stresses, each mode's own model and the conditions in service. */
export function modelsInForce(draft: AnalysisDraft): Fact[] {
  const levels = levelsInput(draft.use, neededLevels(allStresses(draft)));
  return [
    ...draft.modes.map((mode): Fact => [modeText(mode.mode) || '?', modelText(mode)]),
    [settingName('stress'), draft.stress.map(stressText).join(', ')],
    [settingName('mission'), isInService(draft) ? draft.mission : ''],
    [settingName('use'), levels.map((level) => level.replace('=', ' = ')).join(', ')],
  ];
}
