import type { LifeAnalysis } from '@motorlife/analysis';
import { bLifeOf } from '@motorlife/domain';
import { meaningLabels, reportLabels } from '@motorlife/messages/labels';
import { paragraph, type Section } from '../content/blocks.ts';
import { livesSection, livesTable } from '../content/lives.ts';
import { Voice } from '../content/voice.ts';
import type { KindExport } from './kind.ts';
import { fitStory, fitTables, livesOfFit } from './one-fit.ts';

function b10Answer({ result, sample: { longest } }: LifeAnalysis, voice: Voice): string {
  const b10 = bLifeOf(result.b_lives, 10);
  const sentence = voice.words.answer(...voice.lifeWithBounds(b10));
  return (b10.estimate ?? 0) > longest ? `${sentence} ${voice.words.beyondData(voice.life(longest))}` : sentence;
}

function lives({ result, sample: { longest } }: LifeAnalysis, voice: Voice): Section {
  const words = meaningLabels[voice.language];
  const named = livesOfFit(result, voice);
  const beyondData = named.filter(([, { estimate }]) => (estimate ?? 0) > longest).map(([name]) => name);
  const hasLoneBound = result.sample.failures === 0 && voice.sides === 'two' && !voice.isJudged;
  return livesSection(
    livesTable(named, voice),
    voice,
    beyondData.length > 0 && paragraph(words.extrapolated(beyondData.join(', '), voice.life(longest))),
    hasLoneBound && paragraph(words.loneBound(voice.level, voice.loneLevel, voice.messages)),
  );
}

export const life: KindExport<LifeAnalysis> = {
  story(analysis, language, audience) {
    const voice = new Voice(analysis.result, language, audience);
    return fitStory(analysis, voice, {
      title: reportLabels[language].titles.fit,
      methods: {},
      b10Answer: b10Answer(analysis, voice),
      livesSection: lives(analysis, voice),
    });
  },
  lifeTables: (analysis) => [fitTables(analysis)],
};
