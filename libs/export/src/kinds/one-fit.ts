import { predictionTable, reliabilityTable, type FitAnalysis } from '@motorlife/analysis';
import { bLifeOf, summaryOf, withSetBounds, type Estimate, type Result } from '@motorlife/domain';
import { formatLife } from '@motorlife/messages';
import { basisOf, countsText } from '../content/basis.ts';
import { answer, type Section } from '../content/blocks.ts';
import { cautionBlocks } from '../content/cautions.ts';
import { modelCheckSections, monteCarloSections } from '../content/checks.ts';
import { forecastAnswer, forecastSections, predictionSections } from '../content/forecast.ts';
import type { NamedLife } from '../content/lives.ts';
import { meaningSection } from '../content/meaning.ts';
import { formatGiven, formatLevel, formatShape } from '../content/numbers.ts';
import { banner, bannerLife, type Story } from '../content/story.ts';
import { rangeSentence, targetAnswers, targetSection } from '../content/target.ts';
import type { Voice } from '../content/voice.ts';
import type { LifeTables } from './kind.ts';

/** What a kind with one fitted distribution says in its own way. */
interface Particulars extends Pick<Story, 'title' | 'methods'> {
  readonly modelName?: string;
  /** The sentence on a B10 that has an estimate. */
  readonly b10Answer: string;
  readonly livesSection: Section;
  readonly furtherAnswers?: readonly string[];
  readonly furtherSections?: readonly Section[];
}

function intervalText({ lower, upper }: Estimate, level: number, format: (value: number) => string): string {
  const ends = [lower, upper].map((end) => (end === null ? 'unbounded' : format(end)));
  return `[${ends.join(', ')}] (${formatLevel(level)} CI)`;
}

function headlineOf(result: Result): string[] {
  const { shape, scale, mttf, b_lives, correlation, confidence_level: level, time_unit: unit } = result;
  const isAssumed = result.provenance.settings.shape !== undefined;
  return banner('Weibull Analysis Result', [
    `Shape (β): ${formatShape(shape.estimate!)} ${isAssumed ? '(assumed)' : intervalText(withSetBounds(shape), level, formatShape)}`,
    `Scale (η): ${bannerLife(scale, unit)} ${intervalText(withSetBounds(scale, unit), level, formatLife)}`,
    `MTTF: ${bannerLife(mttf, unit)}`,
    `B10 Life: ${bannerLife(bLifeOf(b_lives, 10), unit)}`,
    `Correlation: ${correlation?.toFixed(3) ?? 'n/a'}`,
  ]);
}

function answerWithoutEstimate({ shape, sample }: Result, b10: Estimate, voice: Voice): string {
  const { words } = voice;
  const bounds = voice.bounds(voice.shownLife(b10), voice.lifeInBoth);
  if (sample.failures > 0 || b10.lower === null) return words.answerWithoutEstimate(bounds);
  const assumed = formatGiven(shape.estimate!);
  return voice.isJudged ? words.judgedWithoutFailures(assumed) : words.answerWithoutFailures(assumed, bounds);
}

export const livesOfFit = ({ b_lives, mttf, scale }: Result, { words }: Voice): NamedLife[] => [
  ...b_lives.map((life): NamedLife => [`B${life.percent}`, life]),
  ['MTTF', mttf],
  [words.scale, scale],
];

export function fitStory(analysis: FitAnalysis, voice: Voice, particulars: Particulars): Story {
  const { title, methods, modelName, livesSection, furtherAnswers = [], furtherSections = [] } = particulars;
  const { result, sample, isAsTested } = analysis;
  const { b10, b10Range, targets, forecast, conditions } = summaryOf(result);
  const b10Answer = b10.estimate === null ? answerWithoutEstimate(result, b10, voice) : particulars.b10Answer;
  const lead = [
    ...cautionBlocks(result.warnings, voice.messages),
    ...targetAnswers(analysis, voice).map((text) => answer(text)),
    answer(b10Answer, rangeSentence(10, b10Range, voice)),
    ...furtherAnswers.map((text) => answer(text)),
  ];
  if (forecast[0]) lead.push(answer(forecastAnswer(forecast[0], voice)));
  if (conditions.mode !== null) lead.push(answer(voice.words.oneMode(conditions.mode)));
  return {
    voice,
    title,
    headline: headlineOf(result),
    lead,
    basis: basisOf(countsText(result.sample, sample, voice), [result], voice, modelName),
    sections: [
      livesSection,
      ...targets.map((target) => targetSection(target, isAsTested, voice)),
      ...furtherSections,
      ...forecastSections(forecast.length > 1 ? forecast : [], voice),
      ...predictionSections(result.predictions, voice),
      meaningSection(analysis, voice),
      ...modelCheckSections(result, voice),
      ...monteCarloSections(result, voice),
    ],
    methods,
  };
}

/** `peers` are all the designs of a comparison, whose tables then have the same times. */
export const fitTables = (analysis: FitAnalysis, peers?: readonly FitAnalysis[]): LifeTables => ({
  result: analysis.result,
  reliability: reliabilityTable(analysis, peers),
  prediction: predictionTable(analysis, peers),
});
