import { systemPredictionTable, systemReliabilityTable, type ModesAnalysis } from '@motorlife/analysis';
import { fittedPartsOf, summaryOf, type Prediction } from '@motorlife/domain';
import { formatList, say, type Audience, type Language, type Message } from '@motorlife/messages';
import { meaningLabels, methodLabels, modeLabels, reportLabels } from '@motorlife/messages/labels';
import { basisOf, countsText } from '../content/basis.ts';
import { answer, list, paragraph, section, titledFor, type Block, type Section } from '../content/blocks.ts';
import { cautionBlocks } from '../content/cautions.ts';
import { monteCarloSections } from '../content/checks.ts';
import { parametersTable } from '../content/fits-table.ts';
import { forecastAnswer, forecastSections, predictionSections } from '../content/forecast.ts';
import { livesSection, livesSideBySide } from '../content/lives.ts';
import { promiseAdvice } from '../content/promise.ts';
import { banner, bannerLife, type Story } from '../content/story.ts';
import { rangeSentence, targetAnswers, targetSection } from '../content/target.ts';
import { Voice } from '../content/voice.ts';
import type { KindExport } from './kind.ts';

const areAllFitted = ({ parts, result }: ModesAnalysis): boolean => parts.length === result.modes.length;

/** Names the mode with the shortest B10, and any whose interval overlaps its own. */
function firstModeAnswer(analysis: ModesAnalysis, voice: Voice): string {
  const words = modeLabels[voice.language];
  const lives = analysis.parts.map(({ label, analysis: { model } }) => ({
    label,
    ...model.withConfidence({ sides: 'two' }).bLife(10),
  }));
  const first = lives.find(({ label }) => label === analysis.result.system.first_mode)!;
  const [life] = voice.lifeWithBounds(first);
  const closeModes = lives
    .filter((other) => other !== first && (other.lower ?? 0) <= (first.upper ?? Infinity))
    .map(({ label }) => `"${label}"`);
  if (closeModes.length === 0) return (areAllFitted(analysis) ? words.first : words.shortest)(first.label, life);
  const sentence = words.probablyFirst(first.label, life, formatList(closeModes, 5));
  return areAllFitted(analysis) ? sentence : words.ofFitted(sentence);
}

/** For the ages and horizons of the first mode's own predictions. */
function systemPredictions({ parts, model, result }: ModesAnalysis): Prediction[] {
  const first = parts.find(({ label }) => label === result.system.first_mode)!;
  return first.analysis.result.predictions.map(({ age, horizon }) => ({
    age,
    horizon,
    reliability: model.conditionalReliability(age, horizon),
  }));
}

function leadOf(analysis: ModesAnalysis, voice: Voice): Block[] {
  const { result } = analysis;
  const { language } = voice;
  const { b10, b10Range, forecast } = summaryOf(result);
  const b10Answer = areAllFitted(analysis) ? modeLabels[language].answer : modeLabels[language].partialAnswer;
  const isOfModeAlone = ({ code }: Message) => !result.warnings.some((warning) => warning.code === code);
  return [
    ...cautionBlocks(result.warnings, voice.messages),
    ...fittedPartsOf(result).flatMap((mode) =>
      cautionBlocks(mode.result.warnings.filter(isOfModeAlone), voice.messages, mode.label),
    ),
    ...targetAnswers(analysis, voice).map((text) => answer(text)),
    answer(firstModeAnswer(analysis, voice)),
    answer(b10Answer(...voice.lifeWithBounds(b10)), rangeSentence(10, b10Range, voice)),
    ...(forecast[0] ? [answer(forecastAnswer(forecast[0], voice))] : []),
  ];
}

function sectionsOf(analysis: ModesAnalysis, voice: Voice): Section[] {
  const words = modeLabels[voice.language];
  const { bLives, b10, targets, forecast, parts } = summaryOf(analysis.result);
  const fits = fittedPartsOf(analysis.result);
  const refusals = parts
    .filter((mode) => 'error' in mode)
    .map(({ label, error }) => `${label}: ${say(error, voice.messages)}`);
  const livesOfModes = fits.map(({ label, result }) => ({ label, lives: result.b_lives }));
  return [
    section(
      words.modes(voice.confidence),
      parametersTable(words.mode, fits, voice),
      refusals.length > 0 && list(refusals),
      paragraph(words.note),
    ),
    livesSection(
      livesSideBySide([{ label: words.wholeMotor, lives: bLives }, ...livesOfModes], voice),
      voice,
      paragraph(meaningLabels[voice.language].bLives, promiseAdvice(b10, voice)),
    ),
    ...targets.map((target) => targetSection(target, false, voice)),
    ...titledFor(words.wholeMotor, [
      ...predictionSections(systemPredictions(analysis), voice),
      ...forecastSections(forecast, voice, fits.length > 1 ? words.forecastAlone : undefined),
    ]),
    ...fits.flatMap(({ label, result }) =>
      titledFor(label, [...forecastSections(result.forecast, voice), ...monteCarloSections(result, voice)]),
    ),
  ];
}

function story(analysis: ModesAnalysis, language: Language, audience: Audience): Story {
  const { result, sample } = analysis;
  const { b10, equivalent, worstTarget } = summaryOf(result);
  const voice = new Voice({ ...result, equivalent, target: worstTarget }, language, audience);
  const modeResults = fittedPartsOf(result).map((mode) => mode.result);
  return {
    voice,
    title: reportLabels[language].titles.modes,
    headline: banner('Failure Mode Analysis Result', [
      `Modes: ${formatList(result.modes.map(({ label }) => label))}`,
      `First Mode: ${result.system.first_mode}`,
      `B10 Life: ${bannerLife(b10, result.time_unit)}`,
    ]),
    lead: leadOf(analysis, voice),
    basis: basisOf(countsText(result.sample, sample, voice), modeResults, voice),
    sections: sectionsOf(analysis, voice),
    methods: { combination: methodLabels[language].modes },
  };
}

export const modes: KindExport<ModesAnalysis> = {
  story,
  lifeTables: (analysis) => [
    {
      result: analysis.result,
      reliability: systemReliabilityTable(analysis),
      prediction: systemPredictionTable(analysis),
    },
  ],
};
