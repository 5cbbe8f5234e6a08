// What the form offers. Which settings go together is asked of the very checks that the server runs.
import { goTogether } from '@motorlife/analysis';
import { FITTING_SETTINGS, parseSettings } from '@motorlife/domain';
import { textOf } from '../../shared/settings/texts.ts';
import type { AnalysisDataset } from './dataset.ts';
import type { AnalysisDraft } from './draft.ts';

export type Obstacle = 'kind' | 'intervals' | 'shape' | 'noFailures' | 'noModes' | 'oneTemperature' | 'inspectedModes';

/** The settings that can be ruled out, each by the data and by those before it. */
const IN_ORDER = ['analysis', 'shape', 'estimation_method', 'bounds', 'monte_carlo'] as const;
type Key = (typeof IN_ORDER)[number];

export const canBeRuledOut = (key: string): key is Key => IN_ORDER.some((listed) => listed === key);

/** Any value does for asking whether a setting may be given at all. */
const SOME = { shape: 2, use_temperature: 20 };

const hasOnlyRecords = ({ loggedMotors }: AnalysisDataset): boolean => loggedMotors.totalCount === 0;

/** What logs come to is not known before they are judged. */
export const hasNoFailures = (dataset: AnalysisDataset): boolean =>
  hasOnlyRecords(dataset) && dataset.suspensions.totalCount === dataset.failureRecords.totalCount;

function obstacleToKind(analysis: string, dataset: AnalysisDataset): Obstacle | undefined {
  if (analysis === 'weibull') return undefined;
  if (hasNoFailures(dataset)) return 'noFailures';
  if (analysis === 'modes') return hasOnlyRecords(dataset) && dataset.failureModes.length === 0 ? 'noModes' : undefined;
  return dataset.temperatures.length < 2 ? 'oneTemperature' : undefined;
}

function obstacleToSimulating({ analysis, mode }: AnalysisDraft, dataset: AnalysisDataset): Obstacle | undefined {
  if (hasNoFailures(dataset)) return 'noFailures';
  const isByMode = analysis === 'modes' || mode !== '';
  return isByMode && dataset.intervals.totalCount > 0 && dataset.failureModes.length > 1 ? 'inspectedModes' : undefined;
}

/** What rules out a text for a setting, if anything does. The draft must be as `offered` gives it. */
export function obstacleTo(
  key: Key,
  text: string,
  draft: AnalysisDraft,
  dataset: AnalysisDataset,
): Obstacle | undefined {
  if (text === '') return undefined;
  if (key === 'analysis') return obstacleToKind(text, dataset);
  const { analysis, mode, shape } = draft;
  const asked = {
    analysis,
    use_temperature: analysis === 'arrhenius' ? SOME.use_temperature : null,
    [key]: key === 'shape' ? SOME.shape : text,
  };
  // The intervals may all be of other modes than the one that is fitted.
  const isOneMode = mode !== '' && analysis !== 'modes' && dataset.failureModes.length > 1;
  const intervalCases = dataset.intervals.totalCount === 0 ? [false] : [true, ...(isOneMode ? [false] : [])];
  const goesWithData = (more: object) =>
    intervalCases.some((hasIntervals) => goTogether(parseSettings({ ...asked, ...more }), hasIntervals));
  if (!goTogether(parseSettings(asked), false)) return 'kind';
  if (!goesWithData({})) return 'intervals';
  if (shape.trim() !== '' && !goesWithData({ shape: SOME.shape })) return 'shape';
  return key === 'monte_carlo' ? obstacleToSimulating(draft, dataset) : undefined;
}

/** The draft as it is shown and run: a setting that is ruled out has its default, until its obstacle goes. */
export function offered(typed: AnalysisDraft, dataset: AnalysisDataset): AnalysisDraft {
  const draft = { ...typed };
  for (const key of IN_ORDER) {
    const setting = FITTING_SETTINGS[key];
    if (obstacleTo(key, draft[key], draft, dataset)) draft[key] = textOf(setting, setting.default);
  }
  return draft;
}
