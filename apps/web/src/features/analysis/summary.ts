import { withUnit } from '@motorlife/export/content';
import type { Language } from '@motorlife/messages';
import { settingWords } from '../../shared/words/setting-words.ts';
import { criteriaOf, needsRated } from '../criteria/draft.ts';
import type { RangeDraft } from '../criteria/draft.ts';
import type { AnalysisDraft } from './draft.ts';
import { analysisWords } from './words.ts';

const rangeText = ({ column, min, max }: RangeDraft): string => [min, column, max].filter(Boolean).join(' ≤ ');
const amount = (typed: string, unit: string): string => typed && withUnit(typed, unit);

/** Each optional setting that will act, by name, since one that came from an earlier fit is easily overlooked. */
export function settingsInForce(
  draft: AnalysisDraft,
  { hasLogs, timeUnit }: { hasLogs: boolean; timeUnit: string },
  language: Language,
): [name: string, value: string][] {
  const words = analysisWords[language];
  const { analysis: names } = settingWords[language];
  const isRegression = draft.method !== 'MLE';
  const all: [string, string | false][] = [
    [names.use_temperature, draft.analysis === 'ARRHENIUS' && amount(draft.useTemperature, '°C')],
    [names.mode, draft.analysis !== 'MODES' && draft.mode.trim()],
    [names.shape, draft.shape.trim()],
    [names.bounds, draft.bounds && words.bounds[draft.bounds]],
    [names.ranks, isRegression && draft.ranks !== 'BENARD' && words.ranks[draft.ranks]],
    [names.ties, isRegression && draft.ties !== 'EACH' && words.ties[draft.ties]],
    [names.rated_efficiency, hasLogs && needsRated(criteriaOf(draft.criteria)) && amount(draft.ratedEfficiency, '%')],
    [names.min_current, hasLogs && draft.minCurrent !== '1' && amount(draft.minCurrent, 'A')],
    [names.max_gap, hasLogs && amount(draft.maxGap, 's')],
    [names.running_when, hasLogs && draft.runningWhen.map(rangeText).join(', ')],
    [names.equivalent, draft.factor && `${withUnit('1', timeUnit)} = ${withUnit(draft.factor, draft.otherUnit)}`],
    [names.b_life, amount(draft.bLives, '%')],
    [names.age, amount(draft.ages, timeUnit)],
    [names.horizon, amount(draft.horizons, timeUnit)],
    [names.monte_carlo, draft.monteCarlo && `${names.iterations} ${draft.iterations}, ${names.seed} ${draft.seed}`],
  ];
  return all.flatMap(([name, value]) => (value ? [[name, value]] : []));
}
