import { isSameUnit, readTarget, splitPair } from '@motorlife/domain';
import * as z from 'zod/mini';
import { numberText, percentText, readFraction, readNumber } from '../../shared/forms/numbers.ts';

export const targetDraft = z.object({
  percent: z.string(),
  life: z.string(),
  lifeIn: z.enum(['own', 'equivalent']),
});
export type TargetDraft = z.infer<typeof targetDraft>;

/** If its confidence is empty, the analysis's level applies. */
export const ownTargetDraft = z.object({ ...targetDraft.shape, confidence: z.string() });
export type OwnTargetDraft = z.infer<typeof ownTargetDraft>;

export const equivalentDraft = z.object({ factor: z.string(), otherUnit: z.string() });
export type EquivalentDraft = z.infer<typeof equivalentDraft>;

export const NEW_TARGET: TargetDraft = { percent: '10', life: '', lifeIn: 'own' };
export const NO_EQUIVALENT: EquivalentDraft = { factor: '', otherUnit: 'km' };

export const lifeUnit = ({ lifeIn }: TargetDraft, { otherUnit }: EquivalentDraft, timeUnit: string): string =>
  lifeIn === 'own' ? timeUnit : otherUnit.trim();

/** A target in the unit in which it was typed, so that 60,000 km stays that when the equivalent is changed. */
export function typedTarget(text: string, { otherUnit }: EquivalentDraft, timeUnit: string): OwnTargetDraft {
  const typed = readTarget(text)!;
  const isOwn = isSameUnit(typed.unit ?? timeUnit, timeUnit);
  // A job may have failed for a target in a third unit, whose life must not pass for one in either of these.
  const hasKnownUnit = isOwn || isSameUnit(typed.unit!, otherUnit);
  return {
    percent: numberText(typed.percent),
    life: hasKnownUnit ? numberText(typed.life) : '',
    lifeIn: isOwn ? 'own' : 'equivalent',
    confidence: percentText(typed.confidence),
  };
}

/** The text of the setting `target`. An incomplete one is left for the server to refuse, never dropped. */
export function targetInput(target: TargetDraft, equivalent: EquivalentDraft, confidence = ''): string {
  const percent = readNumber(target.percent) ?? '';
  const life = readNumber(target.life) ?? '';
  const level = readNumber(confidence);
  return `b${percent}${level === null ? '' : `c${level}`}=${life}${lifeUnit(target, equivalent, '')}`;
}

/** The text of the setting `equivalent`. */
export function equivalentInput({ factor, otherUnit }: EquivalentDraft): string | undefined {
  const parts = readFraction(factor);
  return parts.length === 0 ? undefined : `${otherUnit.trim()}=${parts.join('/')}`;
}

/** The draft of the setting `equivalent`. A fraction stays one, since 1/3 has no exact decimal. */
export function typedEquivalent(text: string): EquivalentDraft {
  const { key, value } = splitPair(text);
  return { otherUnit: key, factor: value };
}
