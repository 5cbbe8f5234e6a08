import type { TrailAction } from '@motorlife/messages/labels';
import type { Writing } from '../../platform/audit/write.ts';
import { selectRow, updateRow } from '../../platform/database/rows.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedReason } from '../../platform/errors/input-checks.ts';
import { changed } from '../../schema/changed.ts';
import { designs, type DesignRow } from '../../schema/designs.ts';

type Strength = 'share' | 'no key update';

export async function lockDesign({ sql }: Writing, id: string, field: string, strength: Strength): Promise<DesignRow> {
  const design = await selectRow(sql, designs, id, strength);
  if (!design) throw refusalOf(field, 'not_found', { type: 'Design', id });
  return design;
}

/** Locks a design that is open to writes, so that it cannot be archived before the transaction ends. */
export async function openDesign(writing: Writing, id: string, field: string, strength: Strength): Promise<DesignRow> {
  const design = await lockDesign(writing, id, field, strength);
  if (design.isArchived) throw refusalOf(field, 'archived', { name: design.name });
  return design;
}

/** Changes a locked design, and notes that for the trail. */
export async function changeDesign(
  { sql, log }: Writing,
  action: TrailAction,
  before: DesignRow,
  columns: Partial<DesignRow>,
  reason?: string | null,
): Promise<DesignRow> {
  if (Object.keys(columns).length === 0) return before;
  const after = await updateRow(sql, designs, before.id, columns);
  log(action, [changed('design', before, after)], reason ? checkedReason(reason) : null);
  return after;
}
