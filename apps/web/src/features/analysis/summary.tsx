import { SETTINGS } from '@motorlife/domain';
import { criteriaText } from '@motorlife/export/content';
import { formatCount } from '@motorlife/messages';
import { resultLabels } from '@motorlife/messages/labels';
import { Facts } from '../../shared/parts/facts.tsx';
import { currentLanguage, translated } from '../../shared/words/language.ts';
import { choiceName, settingName } from '../../shared/words/setting-names.ts';
import { criteriaOf } from '../criteria/draft.ts';
import { targetText } from '../fits/target-text.ts';
import { requirementsFor } from './consequences.ts';
import type { AnalysisDataset } from './dataset.ts';
import type { AnalysisDraft } from './draft.ts';
import { settingsInForce } from './settings-in-force.ts';
import { lifeUnit } from './target-draft.ts';
import { analysisWords } from './words.ts';

/** What the form is about to run, in a few lines. */
export function Summary({ draft, dataset }: { draft: AnalysisDraft; dataset: AnalysisDataset }) {
  const labels = translated(resultLabels);
  const motors = dataset.loggedMotors.totalCount;
  const records = dataset.recordedMotors;
  const timeUnit = dataset.timeUnit ?? 'h';
  const contents = [
    motors > 0 && analysisWords.logged(formatCount(motors)),
    records > 0 && analysisWords.recorded(formatCount(records)),
  ];
  const kind = choiceName(SETTINGS.analysis, draft.analysis);
  const method = choiceName(SETTINGS.estimation_method, draft.estimation_method);
  const typedTargets = draft.targets.map((target) => {
    const life = `${target.life || '?'} ${lifeUnit(target, draft, timeUnit)}`;
    return `B${target.percent} ≥ ${life}, C${target.confidence || draft.confidence_level}`;
  });
  const targets = typedTargets.length > 0 ? typedTargets : requirementsFor(draft, dataset).map(targetText);
  return (
    <Facts
      facts={[
        [analysisWords.holds, contents.filter(Boolean).join(', ')],
        [
          labels.criteria,
          motors > 0 && criteriaText(criteriaOf(draft.criteria), currentLanguage()).replaceAll('NaN', '?'),
        ],
        [labels.method, `${kind}, ${method}`],
        [labels.bounds, labels.sides[draft.sides === 'two' ? 'two' : 'lower'](`${draft.confidence_level}%`)],
        [settingName('target'), targets.join('; ')],
        ...settingsInForce(draft, motors > 0, timeUnit),
      ]}
    />
  );
}
