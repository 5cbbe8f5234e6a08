import type { Analysis, Comparison } from '@motorlife/analysis';
import { labelledWarningsOf, modeIn } from '@motorlife/domain';
import { isCaution, say, type Voice } from '@motorlife/messages';
import { reportLabels, resultLabels } from '@motorlife/messages/labels';
import { list, section, type Section } from '../content/blocks.ts';

const MOST_OF_A_CODE = 20;

export function warningSections(analysis: Analysis | Comparison, voice: Voice): Section[] {
  const { language } = voice;
  const counts = new Map<string, number>();
  const cautionsFirst = labelledWarningsOf(analysis.result, (mode) => modeIn(language, mode)).toSorted(
    (a, b) => Number(isCaution(b.warning)) - Number(isCaution(a.warning)),
  );
  const shown = cautionsFirst.flatMap(({ label, warning }) => {
    const count = (counts.get(warning.code) ?? 0) + 1;
    counts.set(warning.code, count);
    return count > MOST_OF_A_CODE ? [] : [(label === null ? '' : `${label}: `) + say(warning, voice)];
  });
  const leftOut = [...counts].flatMap(([code, count]) =>
    count > MOST_OF_A_CODE ? [reportLabels[language].moreWarnings(count - MOST_OF_A_CODE, code)] : [],
  );
  return shown.length === 0 ? [] : [section(resultLabels[language].warnings, list([...shown, ...leftOut]))];
}
