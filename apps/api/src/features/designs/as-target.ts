import { namesOneMode } from '@motorlife/analysis';
import { readEquivalent, writeTarget } from '@motorlife/domain';
import { ageUnit, convert } from '@motorlife/ingest';
import type { Requirement } from '../../schema/designs.ts';

/** A requirement as an analysis takes it. */
export interface AsTarget {
  /** The setting `target`. */
  readonly setting: string;
  /** In the time unit of the data. */
  readonly life: number;
}

/** Undefined if neither the data's unit nor the equivalent's converts to its own: 5,000 h is never taken for 5,000 km. */
export function asTarget(
  { percent, life, unit, confidence }: Requirement,
  timeUnit: string,
  equivalentSetting: string | undefined,
): AsTarget | undefined {
  const equivalent = equivalentSetting === undefined ? undefined : readEquivalent(equivalentSetting);
  const lifeIn = (other: string) => convert(life, ageUnit(unit), ageUnit(other));
  // With `years=1/500`, ten years are 5,000 h on the bench and not 87,660.
  const isInService = equivalent && ageUnit(equivalent.unit).symbol === unit && ageUnit(timeUnit).symbol !== unit;
  const inTimeUnit = isInService ? NaN : lifeIn(timeUnit);
  if (!Number.isNaN(inTimeUnit))
    return { setting: writeTarget({ percent, confidence, life: inTimeUnit }), life: inTimeUnit };
  if (!equivalent || Number.isNaN(lifeIn(equivalent.unit))) return undefined;
  const other = lifeIn(equivalent.unit);
  const setting = writeTarget({ percent, confidence, life: other, unit: equivalent.unit });
  return { setting, life: other / equivalent.factor };
}

/** Whether it is about just what a fit of `mode` is about, which without one is the whole motor. */
export const isAbout = (requirement: Requirement, mode: string | undefined): boolean =>
  requirement.mode === null || mode === undefined
    ? requirement.mode === null && mode === undefined
    : namesOneMode(requirement.mode, mode);

/** The units of requirements that data in `timeUnit` can be judged against, but only with an equivalent. */
export function unitsNeedingEquivalent(requirements: readonly Requirement[], timeUnit: string): string[] {
  const needy = requirements.filter(
    (requirement) =>
      !asTarget(requirement, timeUnit, undefined) && asTarget(requirement, timeUnit, `${requirement.unit}=1`),
  );
  return [...new Set(needy.map(({ unit }) => unit))];
}
