import type { Comparison } from '@motorlife/analysis';
import { bLifeOf, summaryOf, type ComparisonResult, type SampleCounts } from '@motorlife/domain';
import type { Audience, Language } from '@motorlife/messages';
import { comparisonLabels, methodLabels, reportLabels, workbookLabels } from '@motorlife/messages/labels';
import { basisOf } from '../content/basis.ts';
import { answer, section, titledFor, type Block, type Section } from '../content/blocks.ts';
import { cautionBlocks } from '../content/cautions.ts';
import { monteCarloSections } from '../content/checks.ts';
import { parametersTable } from '../content/fits-table.ts';
import { forecastSections, predictionSections } from '../content/forecast.ts';
import { livesSection, livesSideBySide } from '../content/lives.ts';
import { banner, bannerLife, type Story } from '../content/story.ts';
import { rangeSentence, targetAnswers, targetSection } from '../content/target.ts';
import { Voice } from '../content/voice.ts';
import { estimateCells } from '../tables/table.ts';
import { pairAnswers, pairsSection } from './comparison-pairs.ts';
import type { KindExport } from './kind.ts';
import { fitTables } from './one-fit.ts';

function leadOf({ result, parts }: Comparison, voice: Voice): Block[] {
  const { language } = voice;
  const lead = [
    ...cautionBlocks(result.warnings, voice.messages),
    ...result.fits.flatMap((design) => cautionBlocks(design.result.warnings, voice.messages, design.label)),
    ...pairAnswers(result, language).map((text) => answer(text)),
  ];
  for (const { label, analysis } of parts) {
    const { b10_range } = analysis.result;
    lead.push(...targetAnswers(analysis, voice).map((text) => answer(`${label}:`, text)));
    if (b10_range) lead.push(answer(`${label}:`, rangeSentence(10, b10_range, voice)));
  }
  const { mode } = result.fits[0]!.result.provenance.settings;
  if (mode !== undefined) lead.push(answer(voice.words.oneMode(mode)));
  return lead;
}

function sectionsOf(comparison: ComparisonResult, voice: Voice): Section[] {
  const words = comparisonLabels[voice.language];
  const { fits } = comparison;
  const lives = fits.map(({ label, result }) => ({ label, lives: result.b_lives }));
  return [
    pairsSection(comparison, voice.language),
    section(words.designs(voice.confidence), parametersTable(words.design, fits, voice)),
    livesSection(livesSideBySide(lives, voice), voice),
    ...fits.flatMap(({ label, result }) =>
      titledFor(label, [
        ...summaryOf(result).targets.map((target) => targetSection(target, true, voice)),
        ...forecastSections(result.forecast, voice),
        ...predictionSections(result.predictions, voice),
        ...monteCarloSections(result, voice),
      ]),
    ),
  ];
}

function story(analysis: Comparison, language: Language, audience: Audience): Story {
  const { fits, percent, time_unit } = analysis.result;
  const results = fits.map(({ result }) => result);
  const voice = new Voice(results[0]!, language, audience);
  const total = (key: keyof SampleCounts) => results.reduce((sum, { sample }) => sum + sample[key], 0);
  const counts = { units: total('units'), failures: total('failures'), suspensions: total('suspensions') };
  const lives = fits.map(
    ({ label, result }) => `B${percent} Life (${label}): ${bannerLife(bLifeOf(result.b_lives, percent), time_unit)}`,
  );
  return {
    voice,
    title: reportLabels[language].titles.comparison,
    headline: banner('Design Comparison Result', lives),
    lead: leadOf(analysis, voice),
    basis: basisOf(voice.words.counts(counts), results, voice),
    sections: sectionsOf(analysis.result, voice),
    methods: { combination: methodLabels[language].comparison },
  };
}

export const comparison: KindExport<Comparison> = {
  story,
  lifeTables({ parts }) {
    const peers = parts.map(({ analysis }) => analysis);
    return parts.map(({ label, analysis }) => ({ ...fitTables(analysis, peers), design: label }));
  },
  sheets({ result }, language) {
    const rows = result.pairs.map((pair) => ({
      first: pair.first,
      second: pair.second,
      percent: result.percent,
      ...estimateCells('ratio', pair.ratio),
      probability_longer: pair.probability_longer,
      p_value: pair.p_value,
      verdict: pair.verdict,
      barred_by: pair.barred_by.join(' ') || null,
    }));
    return [{ name: workbookLabels[language].sheets.pairs, rows }];
  },
};
