import { SETTINGS, type Declarations, type Setting } from '@motorlife/domain';
import { withUnit } from '@motorlife/export/content';
import { listItems } from '../../shared/forms/numbers.ts';
import { isChanged, settingsExcept, unitOf } from '../../shared/settings/texts.ts';
import { choiceName, modeText, settingName } from '../../shared/words/setting-names.ts';
import { commonWords } from '../../shared/words/words.ts';
import type { RangeDraft } from '../criteria/draft.ts';
import { activeJudgingSettings } from '../criteria/judging.ts';
import { METHOD_SETTINGS, QUESTION_SETTINGS, shownOf, type AnalysisDraft } from './draft.ts';
import { modelsInForce, type Fact } from './models-in-force.ts';

const rangeText = ({ column, min, max }: RangeDraft): string => [min, column, max].filter(Boolean).join(' ≤ ');

function typedInWords(setting: Setting, text: string, timeUnit: string): string {
  if (setting.type.kind === 'boolean') return commonWords[text ? 'on' : 'off'];
  if (setting === SETTINGS.mode) return modeText(text);
  const unit = unitOf(setting, timeUnit);
  if (!unit || !text) return choiceName(setting, text.trim());
  // As it is typed, the list "1 5" would read as 15.
  const amounts = setting.type.several ? listItems(text) : [text.trim()];
  return amounts.map((amount) => withUnit(amount, unit)).join(', ');
}

/** Names each optional setting that will act, since one that came from an earlier fit is easily overlooked. */
export function settingsInForce(draft: AnalysisDraft, hasLogs: boolean, timeUnit: string): Fact[] {
  const changedIn = (group: Declarations): Fact[] =>
    Object.entries(shownOf(group, draft)).flatMap(([key, setting]) => {
      const text = draft[key as keyof AnalysisDraft] as string;
      return isChanged(setting, text) ? [[settingName(key), typedInWords(setting, text, timeUnit)]] : [];
    });
  const { use_temperature, mode, distribution, shape, shape_range, bounds } = SETTINGS;
  const listedFirst = { use_temperature, mode, distribution, shape, shape_range, bounds };
  // The form's summary always names the estimation method.
  const method = settingsExcept(METHOD_SETTINGS, ['estimation_method']);
  const simulation = `${settingName('iterations')} ${draft.iterations}, ${settingName('seed')} ${draft.seed}`;
  const facts: Fact[] = [
    ...modelsInForce(draft),
    ...changedIn({ ...listedFirst, ...method }),
    ...(hasLogs ? changedIn(activeJudgingSettings(draft)) : []),
    [settingName('running_when'), hasLogs ? draft.runningWhen.map(rangeText).join(', ') : ''],
    [
      settingName('equivalent'),
      draft.factor && `${withUnit('1', timeUnit)} = ${withUnit(draft.factor, draft.otherUnit)}`,
    ],
    ...changedIn(QUESTION_SETTINGS),
    [settingName('monte_carlo'), draft.monte_carlo && simulation],
  ];
  return facts.filter(([, value]) => value !== '');
}
