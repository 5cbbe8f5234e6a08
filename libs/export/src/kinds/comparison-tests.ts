import { fittedPartsOf, modeIn, summaryOf, type ComparisonResult } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { carriageLabels, comparisonLabels } from '@motorlife/messages/labels';
import { section, table, type Section } from '../content/blocks.ts';
import { withUnit } from '../content/numbers.ts';
import { columnsOf, worthText } from '../content/stress-tests.ts';
import { Voice } from '../content/voice.ts';

/** What each design's bench time was multiplied by. Where they were tested differently, the ratio rests on that. */
export function testSections(comparison: ComparisonResult, language: Language): Section[] {
  const { result: first } = comparison.fits[0]!;
  const { conditions, equivalent } = summaryOf(first);
  if (conditions.mission === null) return [];
  const words = carriageLabels[language];
  const voice = new Voice({ ...first, equivalent }, language);
  const fits = fittedPartsOf(comparison, (mode) => modeIn(language, mode));
  const rows = fits.map(({ label, result: { stress } }) => [
    label,
    stress ? columnsOf(stress).join(', ') : words.byHoursAlone,
    stress ? worthText(stress, voice) : voice.lifeInBoth(1),
  ]);
  const benchUnit = withUnit('1', comparison.time_unit);
  const head = [comparisonLabels[language].design, words.stresses, words.standsFor(benchUnit)];
  return [section(words.tests, table(head, rows, [0, 1]))];
}
