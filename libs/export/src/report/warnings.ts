import type { Analysis, Comparison } from '@motorlife/analysis';
import { isCaution, word } from '@motorlife/messages';
import type { Language } from '@motorlife/messages';
import { reportLabels, resultLabels } from '@motorlife/messages/labels';
import { list, section } from '../content/blocks.ts';
import type { Section } from '../content/blocks.ts';
import { warningsOf } from '../content/warnings.ts';

const MOST_OF_A_KIND = 20;

export function warningSections(analysis: Analysis | Comparison, language: Language): Section[] {
  const counts = new Map<string, number>();
  const cautionsFirst = warningsOf(analysis).toSorted(
    (a, b) => Number(isCaution(b.warning)) - Number(isCaution(a.warning)),
  );
  const shown = cautionsFirst.flatMap(({ label, warning }) => {
    const count = (counts.get(warning.code) ?? 0) + 1;
    counts.set(warning.code, count);
    return count > MOST_OF_A_KIND ? [] : [(label === null ? '' : `${label}: `) + word(warning, language).message];
  });
  const rest = [...counts].flatMap(([code, count]) =>
    count > MOST_OF_A_KIND ? [reportLabels[language].moreWarnings(count - MOST_OF_A_KIND, code)] : [],
  );
  return shown.length === 0 ? [] : [section(resultLabels[language].warnings, list([...shown, ...rest]))];
}
