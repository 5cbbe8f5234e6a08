import { eq } from 'drizzle-orm';
import type { Writing } from '../../platform/audit/write.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { designs } from '../../schema/designs.ts';
import type { DesignRow } from '../../schema/designs.ts';

type Strength = 'share' | 'no key update';

export async function lockDesign({ sql }: Writing, id: string, field: string, strength: Strength): Promise<DesignRow> {
  const [design] = await sql.select().from(designs).where(eq(designs.id, id)).for(strength);
  if (!design) throw refusalOf(field, 'not_found', { type: 'Design', id });
  return design;
}

/** Locks a design that is open to writes, so that it cannot be archived before the transaction ends. */
export async function openDesign(writing: Writing, id: string, field: string, strength: Strength): Promise<DesignRow> {
  const design = await lockDesign(writing, id, field, strength);
  if (design.isArchived) throw refusalOf(field, 'archived', { name: design.name });
  return design;
}
