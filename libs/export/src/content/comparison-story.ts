import type { Comparison } from '@motorlife/analysis';
import { targetResultsOf } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { comparisonLabels } from '@motorlife/messages/labels';
import { basisOf } from './basis.ts';
import { answer, section, titledFor } from './blocks.ts';
import { cautionBlocks } from './cautions.ts';
import { monteCarloSections } from './checks.ts';
import { parametersTable } from './fits-table.ts';
import { forecastSections, predictionSections } from './forecast.ts';
import { comparisonHeadline } from './headline.ts';
import { livesSideBySide } from './lives.ts';
import { pairAnswers, pairsSection } from './pairs.ts';
import type { Story } from './story.ts';
import { rangeSentence, targetAnswers, targetSection } from './target.ts';
import { Voice } from './voice.ts';

export function comparisonStory(comparison: Comparison, language: Language): Story {
  const { result } = comparison;
  const { fits } = result;
  const words = comparisonLabels[language];
  const results = fits.map((fit) => fit.result);
  const voice = new Voice(results[0]!, language);
  const { mode } = results[0]!.provenance.settings;
  const total = (key: 'units' | 'failures' | 'suspensions') =>
    results.reduce((sum, { sample }) => sum + sample[key], 0);
  const counts = voice.words.counts({
    units: total('units'),
    failures: total('failures'),
    suspensions: total('suspensions'),
  });

  return {
    voice,
    headline: comparisonHeadline(result),
    lead: [
      ...cautionBlocks(result.warnings, language),
      ...fits.flatMap(({ label, result }) => cautionBlocks(result.warnings, language, label)),
      ...pairAnswers(result, language).map((text) => answer(text)),
      ...comparison.parts.flatMap(({ label, analysis, analysis: { result } }) => [
        ...targetAnswers(analysis, voice).map((text) => answer(`${label}:`, text)),
        ...(result.b10_range ? [answer(`${label}:`, rangeSentence(10, result.b10_range, voice))] : []),
      ]),
      ...(mode === undefined ? [] : [answer(voice.words.oneMode(mode))]),
    ],
    basis: basisOf(counts, results, voice),
    sections: [
      pairsSection(result, language),
      section(words.designs(voice.confidence), parametersTable(words.design, fits, voice)),
      section(
        voice.words.lives(voice.confidence),
        livesSideBySide(
          fits.map(({ label, result }) => [label, result.b_lives]),
          voice,
        ),
      ),
      ...fits.flatMap(({ label, result }) =>
        titledFor(label, [
          ...targetResultsOf(result).map((target) => targetSection(target, true, voice)),
          ...forecastSections(result.forecast, voice),
          ...predictionSections(result.predictions, voice),
          ...monteCarloSections(result, voice),
        ]),
      ),
    ],
  };
}
