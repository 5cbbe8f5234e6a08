import type { LifeAnalysis } from '@motorlife/analysis';
import { bLifeOf } from '@motorlife/domain';
import { distributionLabels } from '@motorlife/messages/labels';
import { Voice } from '../content/voice.ts';
import type { KindExport } from './kind.ts';
import { answerWithoutEstimate, fitStory, fitTables, livesWithNotes } from './one-fit.ts';

function b10Answer({ result, sample: { longest } }: LifeAnalysis, voice: Voice): string {
  const b10 = bLifeOf(result.b_lives, 10);
  if (b10.estimate === null) return answerWithoutEstimate(result, b10, voice);
  const sentence = voice.words.answer(...voice.lifeWithBounds(b10));
  return b10.estimate > longest ? `${sentence} ${voice.words.beyondData(voice.life(longest))}` : sentence;
}

export const life: KindExport<LifeAnalysis> = {
  story(analysis, language, audience) {
    const voice = new Voice(analysis.result, language, audience);
    return fitStory(analysis, voice, {
      title: distributionLabels[language].titles[analysis.result.distribution],
      canRunOn: true,
      b10Answer: b10Answer(analysis, voice),
      livesSection: livesWithNotes(analysis, voice),
    });
  },
  lifeTables: (analysis) => [fitTables(analysis)],
};
