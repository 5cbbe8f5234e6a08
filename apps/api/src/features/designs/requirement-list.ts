import { readTarget } from '@motorlife/domain';
import { canonical } from '@motorlife/evidence';
import { ageUnit } from '@motorlife/ingest';
import { newId } from '../../platform/database/columns.ts';
import type { DesignRow, LifeTarget, Requirement } from '../../schema/designs.ts';
import { checkedName, demand } from '../../platform/errors/input-checks.ts';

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
  demand(life > 0 && life < 1e100, `${field}.life`, life, '> 0');
  return { percent, life, unit: ageUnit(checkedName(unit, `${field}.unit`)).symbol };
}

/** A design's target is its first requirement, which keeps its confidence, mode and reference. Null removes it. */
export function withTarget(
  design: Pick<DesignRow, 'id' | 'requirements'>,
  target: LifeTarget | null,
): readonly Requirement[] {
  const [first, ...others] = design.requirements;
  if (target === null) return others;
  return [first ? { ...first, ...target } : newRequirement(design.id, target), ...others];
}

/**
 * What the trail's entries of 0.1.0 hold as a design's `target`. Requirements that are not exactly what the migration
 * makes of a target are given whole, so that they match no such entry.
 */
export function targetInOldEntries({ id, requirements }: Pick<DesignRow, 'id' | 'requirements'>): object | null {
  const [first] = requirements;
  if (!first) return null;
  const target = { percent: first.percent, life: first.life, unit: first.unit };
  const migrated = [{ id: `${id}.1`, ...target, ...DEFAULTS }];
  return canonical(requirements) === canonical(migrated) ? target : requirements;
}
