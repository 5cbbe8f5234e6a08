import { namesOneMode } from '@motorlife/analysis';
import { equivalentIn, equivalentsOf, readEquivalent, writeTarget } from '@motorlife/domain';
import type { PinnedMission } from '@motorlife/evidence';
import { ageUnit, convert } from '@motorlife/ingest';
import type { Requirement } from '../../schema/designs.ts';

/** A requirement as an analysis takes it. */
export interface AsTarget {
  /** The setting `target`. */
  readonly setting: string;
  /** In the time unit of the data. */
  readonly life: number;
}

/** What says how far a unit of the data's time goes in service. */
interface Service {
  /** The setting, which has been checked. */
  readonly equivalent?: string | undefined;
  readonly mission?: PinnedMission | null | undefined;
}

/** Undefined if neither the data's unit nor an equivalent's converts to its own: 5,000 h is never taken for 5,000 km. */
export function asTarget(
  { percent, life, unit, confidence }: Requirement,
  timeUnit: string,
  service: Service,
): AsTarget | undefined {
  const equivalents = equivalentsOf(timeUnit, service.equivalent, service.mission ?? undefined);
  const lifeIn = (other: string) => convert(life, ageUnit(unit), ageUnit(other));
  // With `days=1/8`, 100 days are 800 h on the bench and not 2,400.
  const ofOwnUnit = equivalents.find((other) => ageUnit(other.unit).symbol === unit);
  const inTimeUnit = ofOwnUnit && ageUnit(timeUnit).symbol !== unit ? NaN : lifeIn(timeUnit);
  if (!Number.isNaN(inTimeUnit))
    return { setting: writeTarget({ percent, confidence, life: inTimeUnit }), life: inTimeUnit };
  const convertible = ofOwnUnit ?? equivalents.find((other) => !Number.isNaN(lifeIn(other.unit)));
  const equivalent = convertible ?? equivalentIn(unit, equivalents);
  if (!equivalent) return undefined;
  const other = convertible ? lifeIn(convertible.unit) : life;
  const setting = writeTarget({ percent, confidence, life: other, unit: equivalent.unit });
  return { setting, life: other / equivalent.factor };
}

/** Whether lives under `mission` are those that it is about. One that names no mission takes any. */
export const holdsUnder = (requirement: Requirement, mission: PinnedMission | null): boolean =>
  requirement.mission === undefined || requirement.mission.fileId === mission?.fileId;

/** Whether it is about just what a fit of `mode` is about, which without one is the whole motor. */
export const isAbout = (requirement: Requirement, mode: string | undefined): boolean =>
  requirement.mode === null || mode === undefined
    ? requirement.mode === null && mode === undefined
    : namesOneMode(requirement.mode, mode);

function hasEquivalent(requirement: Requirement, timeUnit: string): boolean {
  const equivalent = `${requirement.unit}=1`;
  return readEquivalent(equivalent) !== undefined && asTarget(requirement, timeUnit, { equivalent }) !== undefined;
}

/** The units of requirements that data in `timeUnit` can be judged against, but only with an equivalent. */
export function unitsNeedingEquivalent(requirements: readonly Requirement[], timeUnit: string): string[] {
  const needy = requirements.filter(
    (requirement) =>
      !asTarget(requirement, timeUnit, { mission: requirement.mission }) && hasEquivalent(requirement, timeUnit),
  );
  return [...new Set(needy.map(({ unit }) => unit))];
}
