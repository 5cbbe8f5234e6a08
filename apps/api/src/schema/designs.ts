import { isDeepStrictEqual } from 'node:util';
import type { PinnedMission } from '@motorlife/evidence';
import { boolean, doublePrecision, json, pgTable, text, type AnyPgColumn } from 'drizzle-orm/pg-core';
import { createdAt, id, sequence } from '../platform/database/columns.ts';
import { declareTable } from '../platform/database/table-declaration.ts';

export interface LifeTarget {
  readonly percent: number;
  readonly life: number;
  readonly unit: string;
}

/** At most `percent` of the motors may fail by `life`, and a fit must show that with `confidence`. */
export interface Requirement extends LifeTarget {
  /** Its design's id, a dot, and a part of its own. */
  readonly id: string;
  /** One-sided, as a fraction. */
  readonly confidence: number;
  /** Only failures of this mode count. Null for the whole motor. */
  readonly mode: string | null;
  /** Where the customer states it. */
  readonly reference: string | null;
  /**
   * The latest revision of the mission that its life is counted under. Without one the member is left out, as in what
   * was stored before there were missions.
   */
  readonly mission?: PinnedMission;
}

export const designs = pgTable('designs', {
  id: id(),
  sequence: sequence().unique('designs_sequence'),
  name: text().notNull().unique('designs_name'),
  predecessorId: text().references((): AnyPgColumn => designs.id),
  ratedEfficiency: doublePrecision(),
  /** `failure_criteria`, as a config file has it. */
  defaultCriteria: json().$type<object>(),
  /** Oldest first. */
  requirements: json().$type<readonly Requirement[]>().notNull().default([]),
  attributes: json().$type<Record<string, string>>().notNull().default({}),
  referenceDatasetId: text(),
  isArchived: boolean().notNull().default(false),
  createdAt: createdAt(),
});
export type DesignRow = typeof designs.$inferSelect;

export const DESIGNS_TABLE = declareTable(designs, {
  isBackedUp: true,
  audit: {
    type: 'design',
    fields: [
      'name',
      'predecessorId',
      'ratedEfficiency',
      'defaultCriteria',
      'requirements',
      'attributes',
      'referenceDatasetId',
      'isArchived',
    ],
    verification: { key: ['id'], asAudited: (design) => ({ ...design, target: targetInOldEntries(design) }) },
  },
});

/**
 * What the trail's entries of 0.1.0 hold as a design's `target`. Requirements that are not exactly what the migration
 * makes of a target are given whole, so that they match no such entry.
 */
export function targetInOldEntries({ id, requirements }: Pick<DesignRow, 'id' | 'requirements'>): object | null {
  const [first] = requirements;
  if (!first) return null;
  const target = { percent: first.percent, life: first.life, unit: first.unit };
  const migrated = [{ id: `${id}.1`, ...target, confidence: 0.9, mode: null, reference: null }];
  return isDeepStrictEqual(requirements, migrated) ? target : requirements;
}
