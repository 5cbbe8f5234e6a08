import type { PlanResult } from '@motorlife/analysis';
import { formatCount } from '@motorlife/messages';
import type { Language } from '@motorlife/messages';
import { planLabels } from '@motorlife/messages/labels';
import { answer, section, table } from '../content/blocks.ts';
import { banner } from '../content/headline.ts';
import { formatChance, formatGiven, formatLifeUp, formatShape } from '../content/numbers.ts';
import { targetName } from '../content/target.ts';
import { Voice } from '../content/voice.ts';
import { layOut } from './layout.ts';

export function planText(plan: PlanResult, language: Language): string {
  const words = planLabels[language];
  const voice = new Voice(plan, language);
  const { units, target, failures_allowed: failures } = plan;
  const time = voice.life(plan.test_time, formatLifeUp);
  const headline = banner('Demonstration Test Plan', [
    `Units: ${formatCount(units)}`,
    `Test Time: ${time}`,
    `Failures Allowed: ${formatCount(failures)}`,
  ]);
  const shape = formatGiven(plan.shape);
  const chances = plan.chance_of_passing.map(({ margin, probability }) => [
    voice.life(margin * target.life),
    formatGiven(margin),
    formatChance(probability),
  ]);
  const shapes = plan.other_shapes.map((other) => [formatShape(other.shape), formatChance(other.confidence_level)]);
  return layOut(headline, [
    section(
      null,
      answer(words.answer({ target: targetName(target, voice), level: voice.level, shape, units, time, failures })),
    ),
    section(words.passing, table([words.trueLife(`B${target.percent}`), words.margin, words.chance], chances, [])),
    section(words.otherShapes, table([words.trueShape, words.confidence], shapes, [])),
  ]);
}
