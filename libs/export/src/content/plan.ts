import type { PlanResult } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { planLabels } from '@motorlife/messages/labels';
import { answer, section, table, type Section } from './blocks.ts';
import { targetName } from './bound.ts';
import { formatChance, formatGiven, formatLifeUp, formatShape } from './numbers.ts';
import { Voice } from './voice.ts';

/** A test plan in a sentence, then the chance of passing it, then what a wrong β would do. */
export function planSections(plan: PlanResult, language: Language): Section[] {
  const words = planLabels[language];
  const voice = new Voice(plan, language);
  const { units, target, failures_allowed: failures } = plan;
  const time = voice.life(plan.test_time, formatLifeUp);
  const shape = formatGiven(plan.shape);
  const chances = plan.chance_of_passing.map(({ margin, probability }) => [
    voice.life(margin * target.life),
    formatGiven(margin),
    formatChance(probability),
  ]);
  const shapes = plan.other_shapes.map((other) => [formatShape(other.shape), formatChance(other.confidence_level)]);
  return [
    section(
      null,
      answer(words.answer({ target: targetName(target, voice), level: voice.level, shape, units, time, failures })),
    ),
    section(words.passing, table([words.trueLife(`B${target.percent}`), words.margin, words.chance], chances, [])),
    section(words.otherShapes, table([words.trueShape, words.confidence], shapes, [])),
  ];
}
