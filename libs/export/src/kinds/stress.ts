import type { StressAnalysis } from '@motorlife/analysis';
import { bLifeOf, STRESS_RELATIONS, type Result } from '@motorlife/domain';
import { carriageLabels, distributionLabels, reportLabels } from '@motorlife/messages/labels';
import { assumptionAnswers } from '../content/assumptions.ts';
import { damageSections } from '../content/damage.ts';
import { missionPhrase } from '../content/mission.ts';
import { withUnit } from '../content/numbers.ts';
import { termsSections } from '../content/stress-terms.ts';
import { testsSection, worthText } from '../content/stress-tests.ts';
import { Voice } from '../content/voice.ts';
import type { KindExport } from './kind.ts';
import { answerWithoutEstimate, fitStory, fitTables, livesWithNotes } from './one-fit.ts';

function b10Answer({ result, sample: { longest } }: StressAnalysis, voice: Voice): string {
  const words = carriageLabels[voice.language];
  const where = missionPhrase(result, voice.language)!;
  const b10 = bLifeOf(result.b_lives, 10);
  if (b10.estimate !== null) {
    const sentence = words.answer(where, ...voice.lifeWithBounds(b10));
    return b10.estimate > longest ? `${sentence} ${words.beyondData(voice.life(longest))}` : sentence;
  }
  if (result.sample.failures > 0 || b10.lower === null) return answerWithoutEstimate(result, b10, voice);
  return voice.isJudged ? words.noFailure : words.boundAlone(where, voice.bounds(b10, voice.lifeInBoth));
}

function modelNameOf({ stress, distribution }: Result, { language }: Voice): string {
  const relations = new Set(stress!.terms.map(({ relation }) => STRESS_RELATIONS[relation].label[language]));
  return carriageLabels[language].model([...relations].join(', '), distributionLabels[language].named(distribution));
}

export const stress: KindExport<StressAnalysis> = {
  story(analysis, language, audience) {
    const { result } = analysis;
    const voice = new Voice(result, language, audience);
    const findings = result.stress!;
    const timeBase = carriageLabels[language].timeBase(withUnit('1', result.time_unit), worthText(findings, voice));
    return fitStory(analysis, voice, {
      title: reportLabels[language].titles.stress,
      modelName: modelNameOf(result, voice),
      b10Answer: b10Answer(analysis, voice),
      canRunOn: findings.terms.every(({ assumed }) => assumed),
      livesSection: livesWithNotes(analysis, voice),
      furtherAnswers: [timeBase, ...assumptionAnswers(result, language)],
      furtherSections: [
        ...termsSections(findings, voice),
        testsSection(result, voice),
        ...damageSections(findings, voice),
      ],
    });
  },
  lifeTables: (analysis) => [fitTables(analysis)],
};
