import type { FitAnalysis } from '@motorlife/analysis';
import { stressOf, targetResultsOf } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { arrheniusLabels, meaningLabels } from '@motorlife/messages/labels';
import { arrheniusSection, energyAnswer } from './arrhenius.ts';
import { basisOf, countsText } from './basis.ts';
import { answer, paragraph, section } from './blocks.ts';
import type { Section } from './blocks.ts';
import { cautionBlocks } from './cautions.ts';
import { modelCheckSections, monteCarloSections } from './checks.ts';
import { forecastAnswer, forecastSections, predictionSections } from './forecast.ts';
import { bLifeOf, fitHeadline } from './headline.ts';
import { livesTable, namedLives } from './lives.ts';
import type { NamedLife } from './lives.ts';
import { meaningSection } from './meaning.ts';
import { formatCelsius, formatGiven } from './numbers.ts';
import type { Story } from './story.ts';
import { rangeSentence, targetAnswers, targetSection } from './target.ts';
import { Voice } from './voice.ts';

function lifeAnswer({ result, fit }: FitAnalysis, voice: Voice): string {
  const { b_lives, shape, sample, arrhenius } = result;
  const b10 = bLifeOf(b_lives, 10);
  if (b10.estimate === null) {
    const bounds = voice.bounds(b10, voice.lifeInBoth);
    return sample.failures === 0 && b10.lower !== null
      ? voice.words.answerWithoutFailures(formatGiven(shape.estimate!), bounds)
      : voice.words.answerWithoutEstimate(bounds);
  }
  const [life, bounds] = [voice.lifeInBoth(b10.estimate), voice.bounds(b10, voice.lifeInBoth)];
  if (arrhenius === undefined) {
    const { longest } = fit.sample;
    return (
      voice.words.answer(life, bounds) +
      (b10.estimate > longest ? ` ${voice.words.beyondData(voice.life(longest))}` : '')
    );
  }
  return arrheniusLabels[voice.language].answer(formatCelsius(arrhenius.use_temperature), life, bounds);
}

function livesSection({ result, fit }: FitAnalysis, voice: Voice): Section {
  const lives: NamedLife[] = [...namedLives(result.b_lives), ['MTTF', result.mttf], [voice.words.scale, result.scale]];
  const title = voice.words.lives(voice.confidence);
  if (result.arrhenius)
    return section(`${formatCelsius(result.arrhenius.use_temperature)}: ${title}`, livesTable(lives, voice));
  const beyond = lives.filter(([, { estimate }]) => (estimate ?? 0) > fit.sample.longest).map(([name]) => name);
  const words = meaningLabels[voice.language];
  const notes = [
    ...(beyond.length > 0 ? [words.extrapolated(beyond.join(', '), voice.life(fit.sample.longest))] : []),
    ...(result.sample.failures === 0 && voice.sides === 'two' ? [words.loneBound(voice.level, voice.loneLevel)] : []),
  ];
  return section(title, livesTable(lives, voice), ...notes.map((note) => paragraph(note)));
}

export function fitStory(analysis: FitAnalysis, language: Language): Story {
  const { result, fit } = analysis;
  const { forecast = [], warnings } = result;
  const arrhenius = stressOf(result);
  const targets = targetResultsOf(result);
  const { mode } = result.provenance.settings;
  const voice = new Voice(result, language);
  const answers = [
    ...targetAnswers(analysis, voice),
    [lifeAnswer(analysis, voice), rangeSentence(10, result.b10_range, voice)].join(' ').trimEnd(),
    arrhenius && energyAnswer(arrhenius, voice),
    forecast[0] && forecastAnswer(forecast[0], voice),
    mode === undefined ? undefined : voice.words.oneMode(mode),
  ];
  return {
    voice,
    headline: fitHeadline(result),
    lead: [...cautionBlocks(warnings, language), ...answers.flatMap((text) => (text ? [answer(text)] : []))],
    basis: basisOf(countsText(result.sample, fit.sample, voice), [result], voice),
    sections: [
      livesSection(analysis, voice),
      ...targets.map((target) => targetSection(target, !arrhenius, voice)),
      ...(arrhenius ? [arrheniusSection(arrhenius, voice)] : []),
      ...forecastSections(forecast.length > 1 ? forecast : [], voice),
      ...predictionSections(result.predictions, voice),
      meaningSection(analysis, voice),
      ...modelCheckSections(result, voice),
      ...monteCarloSections(result, voice),
    ],
  };
}
