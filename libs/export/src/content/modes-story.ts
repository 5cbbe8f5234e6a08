import { systemReliability } from '@motorlife/analysis';
import type { ModesAnalysis } from '@motorlife/analysis';
import { targetResultsOf } from '@motorlife/domain';
import type { Prediction } from '@motorlife/domain';
import { formatList } from '@motorlife/messages';
import type { Language, Message } from '@motorlife/messages';
import { meaningLabels, modeLabels } from '@motorlife/messages/labels';
import { basisOf, countsText } from './basis.ts';
import { answer, list, paragraph, section, titledFor } from './blocks.ts';
import { cautionBlocks } from './cautions.ts';
import { monteCarloSections } from './checks.ts';
import { parametersTable } from './fits-table.ts';
import { forecastAnswer, forecastSections, predictionSections } from './forecast.ts';
import { bLifeOf, modesHeadline } from './headline.ts';
import { livesSideBySide } from './lives.ts';
import type { Story } from './story.ts';
import { rangeSentence, targetAnswers, targetSection } from './target.ts';
import { Voice } from './voice.ts';

function firstModeAnswer({ parts: fits, result }: ModesAnalysis, voice: Voice): string {
  const words = modeLabels[voice.language];
  const lives = fits.map(({ label, analysis }) => ({
    label,
    ...analysis.model.withConfidence({ sides: 'two' }).bLife(10),
  }));
  const first = lives.find(({ label }) => label === result.system.first_mode)!;
  const life = first.estimate === null ? voice.words.noEstimate : voice.lifeInBoth(first.estimate);
  const close = lives.filter((other) => other !== first && (other.lower ?? 0) <= (first.upper ?? Infinity));
  const isWhole = fits.length === result.modes.length;
  if (close.length === 0) return (isWhole ? words.first : words.shortest)(first.label, life);
  const sentence = words.probablyFirst(
    first.label,
    life,
    formatList(
      close.map(({ label }) => `"${label}"`),
      5,
    ),
  );
  return isWhole ? sentence : words.ofFitted(sentence);
}

function systemPredictions(analysis: ModesAnalysis): Prediction[] {
  const first = analysis.parts.find(({ label }) => label === analysis.result.system.first_mode)!;
  return first.analysis.result.predictions.map(({ age, horizon }) => ({
    age,
    horizon,
    reliability: systemReliability(analysis.model, age, horizon),
  }));
}

export function modesStory(analysis: ModesAnalysis, language: Language): Story {
  const { result } = analysis;
  const { system } = result;
  const words = modeLabels[language];
  const voice = new Voice({ ...result, equivalent: system.equivalent }, language);
  const fits = analysis.parts.map(({ label, analysis }) => ({ label, result: analysis.result }));
  const refusals = result.modes.flatMap((mode) => ('error' in mode ? [`${mode.label}: ${mode.error.message}`] : []));
  const b10 = bLifeOf(system.b_lives, 10);
  const life = b10.estimate === null ? voice.words.noEstimate : voice.lifeInBoth(b10.estimate);
  const lives = fits.map(({ label, result }) => [label, result.b_lives] as const);
  const isOfModeAlone = ({ code }: Message) => !result.warnings.some((warning) => warning.code === code);

  return {
    voice,
    headline: modesHeadline(result),
    lead: [
      ...cautionBlocks(result.warnings, language),
      ...fits.flatMap(({ label, result }) => cautionBlocks(result.warnings.filter(isOfModeAlone), language, label)),
      ...targetAnswers(analysis, voice).map((text) => answer(text)),
      answer(firstModeAnswer(analysis, voice)),
      answer(
        (refusals.length === 0 ? words.answer : words.partialAnswer)(life, voice.bounds(b10, voice.lifeInBoth)),
        rangeSentence(10, system.b10_range, voice),
      ),
      ...(system.forecast?.[0] ? [answer(forecastAnswer(system.forecast[0], voice))] : []),
    ],
    basis: basisOf(
      countsText(result.sample, analysis.sample, voice),
      fits.map(({ result }) => result),
      voice,
    ),
    sections: [
      section(
        words.modes(voice.confidence),
        parametersTable(words.mode, fits, voice),
        ...(refusals.length > 0 ? [list(refusals)] : []),
        paragraph(words.note),
      ),
      section(
        voice.words.lives(voice.confidence),
        livesSideBySide([[words.wholeMotor, system.b_lives], ...lives], voice),
        paragraph(meaningLabels[language].bLives),
      ),
      ...targetResultsOf(system).map((target) => targetSection(target, false, voice)),
      ...titledFor(words.wholeMotor, predictionSections(systemPredictions(analysis), voice)),
      ...titledFor(
        words.wholeMotor,
        forecastSections(system.forecast, voice, fits.length > 1 ? words.forecastAlone : undefined),
      ),
      ...fits.flatMap(({ label, result }) =>
        titledFor(label, [...forecastSections(result.forecast, voice), ...monteCarloSections(result, voice)]),
      ),
    ],
  };
}
