// What the form offers. Which settings go together is asked of the very checks that the server runs.
import { goTogether, namesOneMode } from '@motorlife/analysis';
import { FITTING_SETTINGS, parseSettings, type RawSettings } from '@motorlife/domain';
import { textOf } from '../../shared/settings/texts.ts';
import type { AnalysisDataset } from './dataset.ts';
import type { AnalysisDraft } from './draft.ts';
import { stressesOfMode, type ModeDraft } from './model-draft.ts';
import { modeStandIns, standIn, stressStandIns } from './stand-ins.ts';

type Cause = 'kind' | 'stresses' | 'estimatedStress' | 'modeModels' | 'distribution' | 'shape' | 'shape_range';
export type Obstacle = Cause | 'intervals' | 'noFailures' | 'noModes' | 'oneTemperature' | 'inspectedModes';

export const LIFE_KEYS = ['distribution', 'shape', 'shape_range'] as const;
/** The settings that can be ruled out, each by the data, the stresses, the modes' models and the settings before it. */
const IN_ORDER = [...LIFE_KEYS, 'estimation_method', 'bounds', 'monte_carlo'] as const;
type Key = (typeof IN_ORDER)[number];

export const canBeRuledOut = (key: string): key is Key => IN_ORDER.some((listed) => listed === key);

const hasOnlyRecords = ({ loggedMotors }: AnalysisDataset): boolean => loggedMotors.totalCount === 0;

/** What logs come to is not known before they are judged. */
export const hasNoFailures = (dataset: AnalysisDataset): boolean =>
  hasOnlyRecords(dataset) && dataset.suspensions.totalCount === dataset.failureRecords.totalCount;

/** Whether it is known that nothing has failed in the way that the draft fits. */
export function lacksFailures({ analysis, mode }: AnalysisDraft, dataset: AnalysisDataset): boolean {
  if (hasNoFailures(dataset)) return true;
  if (analysis === 'modes' || mode.trim() === '' || mode === 'unspecified' || !hasOnlyRecords(dataset)) return false;
  return !dataset.failureModes.some((failed) => namesOneMode(failed, mode));
}

export function obstacleToKind(analysis: string, draft: AnalysisDraft, dataset: AnalysisDataset): Obstacle | undefined {
  if (analysis === 'modes') {
    const namesNone = hasOnlyRecords(dataset) && dataset.failureModes.length + draft.modes.length === 0;
    return namesNone && !hasNoFailures(dataset) ? 'noModes' : undefined;
  }
  if (analysis !== 'arrhenius') return undefined;
  if (hasNoFailures(dataset)) return 'noFailures';
  return dataset.temperatures.length < 2 ? 'oneTemperature' : undefined;
}

/** The draft that would fit one mode alone, with its own model. */
export function draftOfMode(mode: ModeDraft, draft: AnalysisDraft): AnalysisDraft {
  const stress = [...stressesOfMode(mode, draft.stress)];
  return { ...draft, ...mode, stress, modes: [], analysis: stress.length > 0 ? 'stress' : 'weibull' };
}

/** What could rule out `key`, each with the settings that it adds to those before it. */
function causesBefore(key: Key, draft: AnalysisDraft): [Cause, RawSettings][] {
  const { analysis, stress, modes } = draft;
  const use_temperature = analysis === 'arrhenius' ? 20 : null;
  const earlier = LIFE_KEYS.slice(0, IN_ORDER.indexOf(key));
  return [
    ['kind', { analysis: analysis === 'stress' ? 'weibull' : analysis, use_temperature }],
    ['stresses', { analysis, stress: stressStandIns(stress, true) }],
    ['estimatedStress', { stress: stressStandIns(stress) }],
    ['modeModels', { modes: modeStandIns(modes) }],
    ...earlier.map((cause): [Cause, RawSettings] => [cause, { [cause]: standIn(cause, draft[cause]) }]),
  ];
}

function obstacleInData(key: Key, text: string, draft: AnalysisDraft, dataset: AnalysisDataset): Obstacle | undefined {
  const needsFailures = key === 'monte_carlo' || (key === 'distribution' && !['weibull', 'exponential'].includes(text));
  if (needsFailures && lacksFailures(draft, dataset)) return 'noFailures';
  const isByMode = draft.analysis === 'modes' || draft.mode !== '';
  const hasInspectedModes = isByMode && dataset.intervals.totalCount > 0 && dataset.failureModes.length > 1;
  return key === 'monte_carlo' && hasInspectedModes ? 'inspectedModes' : undefined;
}

/** What rules out a text for a setting, if anything does. The draft must be as `offered` gives it. */
export function obstacleTo(
  key: Key,
  text: string,
  draft: AnalysisDraft,
  dataset: AnalysisDataset,
): Obstacle | undefined {
  if (text.trim() === '') return undefined;
  // The intervals may all be of other modes than the one that is fitted.
  const isOneMode = draft.mode !== '' && draft.analysis !== 'modes' && dataset.failureModes.length > 1;
  const intervalCases = dataset.intervals.totalCount === 0 ? [false] : [true, ...(isOneMode ? [false] : [])];
  const asked: Record<string, unknown> = { [key]: standIn(key, text) };
  for (const [cause, settings] of causesBefore(key, draft)) {
    const parsed = parseSettings(Object.assign(asked, settings));
    if (intervalCases.some((hasIntervals) => goTogether(parsed, hasIntervals))) continue;
    return goTogether(parsed, false) ? 'intervals' : cause;
  }
  return obstacleInData(key, text, draft, dataset);
}

/** Gives each of `keys` that is ruled out its default. */
export function withinOffers(typed: AnalysisDraft, dataset: AnalysisDataset, keys: readonly Key[] = IN_ORDER) {
  const draft = { ...typed };
  for (const key of keys) {
    const setting = FITTING_SETTINGS[key];
    if (obstacleTo(key, draft[key], draft, dataset)) draft[key] = textOf(setting, setting.default);
  }
  return draft;
}
