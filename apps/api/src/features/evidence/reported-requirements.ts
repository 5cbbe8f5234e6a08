import { listedRecordsOf } from '@motorlife/evidence';
import { and, desc, lt } from 'drizzle-orm';
import { auditEntries } from '../../platform/audit/entries-table.ts';
import type { Sql } from '../../platform/database/database.ts';
import { selectRow } from '../../platform/database/rows.ts';
import { designs, type DesignRow, type Requirement } from '../../schema/designs.ts';
import type { ReviewRow } from '../../schema/reviews.ts';
import { hasAnyKey, readLine, SEQUENCE_BY_KEYS } from '../audit/entries.ts';

/** The requirements that a fit's report shows: those at its approval, by the trail, or else today's. */
export async function reportedRequirements(
  database: Sql,
  designId: string,
  lastReview: ReviewRow | undefined,
): Promise<readonly Requirement[]> {
  if (!lastReview?.reports) return (await selectRow(database, designs, designId))!.requirements;
  const approval = database
    .select({ sequence: auditEntries.sequence })
    .from(auditEntries)
    .where(hasAnyKey(`review:${lastReview.id}`))
    .orderBy(SEQUENCE_BY_KEYS)
    .limit(1);
  const changesDesign = and(hasAnyKey(`design:${designId}`), hasAnyKey('action:design', 'action:requirement'));
  const [entry] = await database
    .select()
    .from(auditEntries)
    .where(and(changesDesign, lt(auditEntries.sequence, approval)))
    .orderBy(desc(SEQUENCE_BY_KEYS))
    .limit(1);
  const design = entry && listedRecordsOf(readLine(entry).change).find(({ id }) => id === designId);
  return (design?.after as Partial<DesignRow> | undefined)?.requirements ?? [];
}
