import { equivalentsOf, type Equivalent } from '@motorlife/domain';
import type { FitSummary } from './fragments.ts';

/** The units in which a fit's lives can be counted: its own first, then its equivalent's and its mission's. */
export function lifeUnitsOf({ timeUnit, equivalent, mission }: FitSummary): Equivalent[] {
  const all = [
    { unit: timeUnit, factor: 1 },
    equivalent ?? [],
    equivalentsOf(timeUnit, undefined, mission ?? undefined),
  ].flat();
  return all.filter(({ unit }, index) => all.findIndex((other) => other.unit === unit) === index);
}
