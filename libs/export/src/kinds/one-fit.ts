import { predictionTable, reliabilityTable, type FitAnalysis } from '@motorlife/analysis';
import { summaryOf, type Estimate, type Result } from '@motorlife/domain';
import { carriageLabels, distributionLabels, meaningLabels } from '@motorlife/messages/labels';
import { shapeCondition } from '../content/assumptions.ts';
import { basisOf, countsText } from '../content/basis.ts';
import { answer, paragraph, section, type Section } from '../content/blocks.ts';
import { cautionBlocks } from '../content/cautions.ts';
import { modelCheckSections, monteCarloSections } from '../content/checks.ts';
import { forecastAnswer, forecastSections, predictionSections } from '../content/forecast.ts';
import { headlineOf } from '../content/headline.ts';
import { livesSection, livesTable, type NamedLife } from '../content/lives.ts';
import { meaningSection } from '../content/meaning.ts';
import { formatShare } from '../content/numbers.ts';
import { parameterNamed } from '../content/parameters.ts';
import type { Story } from '../content/story.ts';
import { rangeSentence, targetAnswers, targetSections } from '../content/target.ts';
import type { Voice } from '../content/voice.ts';
import type { LifeTables } from './kind.ts';

/** What a kind with one fitted distribution says in its own way. */
interface Particulars extends Pick<Story, 'title'> {
  readonly modelName?: string;
  readonly b10Answer: string;
  /** Whether the analysis asked what more running of the survivors would show. */
  readonly canRunOn: boolean;
  readonly livesSection: Section;
  readonly furtherAnswers?: readonly string[];
  readonly furtherSections?: readonly Section[];
}

function beyondFractionAnswer(result: Result, b10: Estimate, voice: Voice): string {
  const words = distributionLabels[voice.language];
  const { value: fraction } = parameterNamed(result, 'fraction');
  const sentence = words.beyondFraction(formatShare(fraction.estimate!), voice.bounds(fraction, formatShare));
  if (b10.lower === null || voice.isJudged) return sentence;
  return `${sentence} ${words.couldBeReached(voice.bounds(b10, voice.lifeInBoth))}`;
}

/** The sentence on a B10 that has no estimate. */
export function answerWithoutEstimate(result: Result, b10: Estimate, voice: Voice): string {
  const { words } = voice;
  if (voice.isNeverReached(b10)) return beyondFractionAnswer(result, b10, voice);
  const bounds = voice.bounds(voice.shownLife(b10), voice.lifeInBoth);
  const condition = shapeCondition(result, voice.language);
  if (result.sample.failures > 0 || b10.lower === null || condition === null)
    return words.answerWithoutEstimate(bounds);
  return voice.isJudged ? words.judgedWithoutFailures(condition) : words.answerWithoutFailures(condition, bounds);
}

/** The plain Weibull's η is a life too. In the other distributions it is not, or is the MTTF. */
export function livesOfFit({ b_lives, mttf, scale, distribution }: Result, { words }: Voice): NamedLife[] {
  const lives = [...b_lives.map((life): NamedLife => [`B${life.percent}`, life]), ['MTTF', mttf] as const];
  return distribution === 'weibull' ? [...lives, [words.scale, scale]] : lives;
}

/** The table of a fit's lives, with which of them are extrapolated. */
export function livesWithNotes({ result, sample: { longest } }: FitAnalysis, voice: Voice): Section {
  const words = meaningLabels[voice.language];
  const { extrapolated } = voice.mission ? carriageLabels[voice.language] : words;
  const all = livesOfFit(result, voice);
  const absent = all.filter(([, life]) => voice.isNeverReached(life) && life.lower === null);
  const named = all.filter((life) => !absent.includes(life));
  const absentNames = absent.map(([name]) => name).join(', ');
  const onAbsent =
    absent.length > 0 && paragraph(distributionLabels[voice.language].lowerLives(absentNames, voice.messages));
  if (named.length === 0) return section(voice.words.lives(voice.confidence), onAbsent);
  const beyondData = named.filter(([, { estimate }]) => (estimate ?? 0) > longest).map(([name]) => name);
  const hasLoneBound = result.sample.failures === 0 && voice.sides === 'two' && !voice.isJudged;
  return livesSection(
    livesTable(named, voice),
    voice,
    onAbsent,
    beyondData.length > 0 && paragraph(extrapolated(beyondData.join(', '), voice.life(longest))),
    hasLoneBound && paragraph(words.loneBound(voice.level, voice.loneLevel, voice.messages)),
  );
}

export function fitStory(analysis: FitAnalysis, voice: Voice, particulars: Particulars): Story {
  const { title, modelName, b10Answer, canRunOn, furtherAnswers = [], furtherSections = [] } = particulars;
  const { result, sample } = analysis;
  const { b10Range, forecast, conditions } = summaryOf(result);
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
      particulars.livesSection,
      ...targetSections(result, canRunOn, voice),
      ...furtherSections,
      ...forecastSections(forecast.length > 1 ? forecast : [], voice),
      ...predictionSections(result.predictions, voice),
      meaningSection(analysis, voice),
      ...modelCheckSections(result, voice),
      ...monteCarloSections(result, voice),
    ],
    methods: {},
  };
}

export const fitTables = (analysis: FitAnalysis): LifeTables => ({
  result: analysis.result,
  reliability: reliabilityTable(analysis),
  prediction: predictionTable(analysis),
});
