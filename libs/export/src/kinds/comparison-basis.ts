import { summaryOf, type ComparisonResult } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { carriageLabels, comparisonLabels } from '@motorlife/messages/labels';
import { assumptionLines } from '../content/assumptions.ts';
import { missionPhrase } from '../content/mission.ts';
import { formatCelsius } from '../content/numbers.ts';

/** Where the lives hold, unless they are those of the tests. All designs have the same conditions in service. */
function serviceAnswers({ fits }: ComparisonResult, language: Language): string[] {
  const { result } = fits[0]!;
  const { useTemperature } = summaryOf(result).conditions;
  const where =
    useTemperature === null
      ? missionPhrase(result, language)
      : carriageLabels[language].atLevels(formatCelsius(useTemperature));
  return where === null ? [] : [comparisonLabels[language].inService(where)];
}

function assumedAnswers({ fits }: ComparisonResult, language: Language): string[] {
  const { restsOn } = carriageLabels[language];
  const assumed = fits.map(({ label, result }) => ({ label, text: assumptionLines(result, language).join('; ') }));
  const [first] = assumed;
  if (assumed.every(({ text }) => text === first!.text)) return first!.text === '' ? [] : [restsOn(first!.text)];
  return assumed.filter(({ text }) => text !== '').map(({ label, text }) => `${label}: ${restsOn(text)}`);
}

/** What a comparison's verdicts hold for, and what they rest on. */
export const basisAnswers = (result: ComparisonResult, language: Language): string[] => [
  ...serviceAnswers(result, language),
  ...assumedAnswers(result, language),
];
