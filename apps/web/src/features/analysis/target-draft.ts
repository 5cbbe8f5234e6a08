import { equivalentsOf, isSameUnit, readTarget, splitPair, type Mission } from '@motorlife/domain';
import * as z from 'zod/mini';
import { numberText, percentText, readFraction, readNumber } from '../../shared/forms/numbers.ts';

/** The units that a mission can give to lives. */
const MISSION_UNITS = ['km', 'years'] as const;
export type MissionUnit = (typeof MISSION_UNITS)[number];

export function unitsOfMission(
  mission: Pick<Mission, 'kmPerHour' | 'hoursPerYear'> | undefined,
  timeUnit: string,
): MissionUnit[] {
  const given = equivalentsOf(timeUnit, undefined, mission).map(({ unit }) => unit);
  return MISSION_UNITS.filter((unit) => given.includes(unit));
}

export const targetDraft = z.object({
  percent: z.string(),
  life: z.string(),
  lifeIn: z.enum(['own', 'equivalent', ...MISSION_UNITS]),
});
export type TargetDraft = z.infer<typeof targetDraft>;

/** If its confidence is empty, the analysis's level applies. */
export const ownTargetDraft = z.object({ ...targetDraft.shape, confidence: z.string() });
export type OwnTargetDraft = z.infer<typeof ownTargetDraft>;

export const equivalentDraft = z.object({ factor: z.string(), otherUnit: z.string() });
export type EquivalentDraft = z.infer<typeof equivalentDraft>;

export const NEW_TARGET: TargetDraft = { percent: '10', life: '', lifeIn: 'own' };
export const NO_EQUIVALENT: EquivalentDraft = { factor: '', otherUnit: 'km' };

export function lifeUnit({ lifeIn }: TargetDraft, { otherUnit }: EquivalentDraft, timeUnit: string): string {
  if (lifeIn === 'own') return timeUnit;
  return lifeIn === 'equivalent' ? otherUnit.trim() : lifeIn;
}

/** What counts a life in `unit`. Undefined if nothing does. */
function counterOf(unit: string, { factor, otherUnit }: EquivalentDraft, timeUnit: string, hasMission: boolean) {
  if (isSameUnit(unit, timeUnit)) return 'own';
  const isEquivalent = isSameUnit(unit, otherUnit);
  if (isEquivalent && factor !== '') return 'equivalent';
  const ofMission = hasMission ? MISSION_UNITS.find((missionUnit) => isSameUnit(unit, missionUnit)) : undefined;
  return ofMission ?? (isEquivalent ? 'equivalent' : undefined);
}

/** A target in the unit in which it was typed, so that 60,000 km stays that when the equivalent is changed. */
export function typedTarget(
  text: string,
  equivalent: EquivalentDraft,
  timeUnit: string,
  hasMission: boolean,
): OwnTargetDraft {
  const typed = readTarget(text)!;
  const lifeIn = counterOf(typed.unit ?? timeUnit, equivalent, timeUnit, hasMission);
  return {
    percent: numberText(typed.percent),
    // A job may have failed for a target in another unit, whose life must not pass for one in any of these.
    life: lifeIn === undefined ? '' : numberText(typed.life),
    lifeIn: lifeIn ?? 'equivalent',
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
