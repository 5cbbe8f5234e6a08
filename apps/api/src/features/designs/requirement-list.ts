import { readTarget } from '@motorlife/domain';
import { ageUnit } from '@motorlife/ingest';
import { newId } from '../../platform/database/columns.ts';
import { checkAge, checkedName, demand } from '../../platform/errors/input-checks.ts';
import type { DesignRow, LifeTarget, Requirement } from '../../schema/designs.ts';

/** What a requirement has until someone says otherwise. */
const DEFAULTS = { confidence: 0.9, mode: null, reference: null } as const;

export const newRequirement = (designId: string, { percent, life, unit }: LifeTarget): Requirement => ({
  id: `${designId}.${newId()}`,
  percent,
  life,
  unit,
  ...DEFAULTS,
});

export function checkedTarget({ percent, life, unit }: LifeTarget, field: string): LifeTarget {
  demand(readTarget(`b${percent}=1`) !== undefined, `${field}.percent`, percent, '0.000001 … < 100');
  checkAge(life, `${field}.life`, { above: 0 });
  return { percent, life, unit: ageUnit(checkedName(unit, `${field}.unit`)).symbol };
}

/** A design's target is its first requirement, which keeps its other terms. Null removes it. */
export function withTarget(
  design: Pick<DesignRow, 'id' | 'requirements'>,
  target: LifeTarget | null,
): readonly Requirement[] {
  const [first, ...others] = design.requirements;
  if (target === null) return others;
  return [first ? { ...first, ...target } : newRequirement(design.id, target), ...others];
}
