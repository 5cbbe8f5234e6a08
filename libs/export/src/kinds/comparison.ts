import { comparisonTables, type Comparison } from '@motorlife/analysis';
import { bLifeOf, fittedPartsOf, modeIn, summaryOf, type ComparisonResult, type SampleCounts } from '@motorlife/domain';
import type { Audience, Language } from '@motorlife/messages';
import { comparisonLabels, methodLabels, reportLabels } from '@motorlife/messages/labels';
import { basisOf } from '../content/basis.ts';
import { answer, section, titledFor, type Block, type Section } from '../content/blocks.ts';
import { cautionBlocks } from '../content/cautions.ts';
import { monteCarloSections } from '../content/checks.ts';
import { parametersTable } from '../content/fits-table.ts';
import { forecastSections, predictionSections } from '../content/forecast.ts';
import { livesSection, livesSideBySide } from '../content/lives.ts';
import { banner, bannerLife, type Story } from '../content/story.ts';
import { rangeSentence, targetAnswers, targetSections } from '../content/target.ts';
import { Voice } from '../content/voice.ts';
import { pairAnswers } from './comparison-answers.ts';
import { basisAnswers } from './comparison-basis.ts';
import { pairSections } from './comparison-pairs.ts';
import { comparisonSheets } from './comparison-sheets.ts';
import { testSections } from './comparison-tests.ts';
import type { KindExport } from './kind.ts';

function leadOf({ result, designs }: Comparison, voice: Voice): Block[] {
  const { language } = voice;
  const lead = [
    ...cautionBlocks(result.warnings, voice.messages),
    ...result.fits.flatMap((design) => cautionBlocks(summaryOf(design.result).warnings, voice.messages, design.label)),
    ...[...pairAnswers(result, language), ...basisAnswers(result, language)].map((text) => answer(text)),
  ];
  for (const { label, analysis } of designs) {
    const { b10Range } = summaryOf(analysis.result);
    lead.push(...targetAnswers(analysis, voice).map((text) => answer(`${label}:`, text)));
    if (b10Range) lead.push(answer(`${label}:`, rangeSentence(10, b10Range, voice)));
  }
  const { mode } = result.fits[0]!.result.provenance.settings;
  if (mode !== undefined) lead.push(answer(voice.words.oneMode(modeIn(language, mode))));
  return lead;
}

function sectionsOf(comparison: ComparisonResult, voice: Voice): Section[] {
  const words = comparisonLabels[voice.language];
  const { fits } = comparison;
  const lives = fits.map(({ label, result }) => ({ label, lives: summaryOf(result).bLives }));
  const parts = fittedPartsOf(comparison, (mode) => modeIn(voice.language, mode));
  return [
    ...pairSections(comparison, voice.language),
    ...testSections(comparison, voice.language),
    section(words.designs(voice.confidence), parametersTable(words.design, parts, voice)),
    livesSection(livesSideBySide(lives, voice), voice),
    ...fits.flatMap(({ label, result }) => {
      const { fit, forecast, predictions = [] } = summaryOf(result);
      return titledFor(label, [
        ...targetSections(result, fit !== null && fit.stress === undefined, voice),
        ...forecastSections(forecast, voice),
        ...predictionSections(predictions, voice),
        ...(fit === null ? [] : monteCarloSections(fit, voice)),
      ]);
    }),
  ];
}

function combinationOf({ result, designs }: Comparison, language: Language): string {
  const words = methodLabels[language];
  const sentences = [
    designs.some(({ analysis }) => analysis.fit === null) && words.modes,
    words.comparison,
    result.margin !== undefined && comparisonLabels[language].marginMethod,
  ];
  return sentences.filter(Boolean).join(' ');
}

function story(analysis: Comparison, language: Language, audience: Audience): Story {
  const { fits, percent, time_unit } = analysis.result;
  const results = fittedPartsOf(analysis.result).map(({ result }) => result);
  const { result: first } = fits[0]!;
  const { equivalent, worstTarget: target, conditions } = summaryOf(first);
  const stress = conditions.mission ? { mission: conditions.mission } : undefined;
  const voice = new Voice({ ...first, equivalent, target, stress }, language, audience);
  const total = (key: keyof SampleCounts) => fits.reduce((sum, { result }) => sum + result.sample[key], 0);
  const counts = { units: total('units'), failures: total('failures'), suspensions: total('suspensions') };
  const lives = fits.map(
    ({ label, result }) =>
      `B${percent} Life (${label}): ${bannerLife(bLifeOf(summaryOf(result).bLives, percent), time_unit)}`,
  );
  return {
    voice,
    title: reportLabels[language].titles.comparison,
    headline: banner('Design Comparison Result', lives),
    lead: leadOf(analysis, voice),
    basis: basisOf(voice.words.counts(counts), results, voice),
    sections: sectionsOf(analysis.result, voice),
    methods: { combination: combinationOf(analysis, language) },
  };
}

export const comparison: KindExport<Comparison> = {
  story,
  lifeTables: ({ designs }) => comparisonTables(designs),
  sheets: ({ result }, language) => comparisonSheets(result, language),
};
