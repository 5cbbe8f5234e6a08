import { pipeline } from 'node:stream/promises';
import { lineText } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import { eq, lte, sql } from 'drizzle-orm';
import type { SQL } from 'drizzle-orm';
import type { RequestHandler } from 'express';
import { auditEntries } from '../../platform/audit/entries-table.ts';
import { headOf } from '../../platform/audit/head.ts';
import type { Sql } from '../../platform/database/database.ts';
import { demand, normalName } from '../../platform/errors/input-checks.ts';
import type { Route } from '../../platform/http/route.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { designs } from '../../schema/designs.ts';
import { hasAnyKey, isOfDesign, pagesOfLines } from './entries.ts';

/**
 * What an outsider may see of the trail for one design. The settings say what an approval needed at the time. A failed
 * job changed nothing, and may quote a file that was meant for another design.
 */
export const isShownFor = (designId: string): SQL =>
  sql`((${isOfDesign(designId)} and not ${hasAnyKey('action:job.fail')}) or ${hasAnyKey('action:settings')})`;

/** The trail up to entry `last`, as JSON lines. */
export async function* trailText(database: Sql, last: number, shown?: SQL): AsyncGenerator<string> {
  for await (const lines of pagesOfLines(database, { where: lte(auditEntries.sequence, last), shown }))
    yield lines.map(lineText).join('');
}

export function trailRoute({ database }: Platform): Route {
  const handler: RequestHandler = async (request, response) => {
    // A misspelt filter would hand out every design's details.
    for (const [name, value] of Object.entries(request.query))
      demand(name === 'design' && typeof value === 'string', '?', name, 'design');
    let shown: SQL | undefined;
    if (typeof request.query.design === 'string') {
      const name = normalName(request.query.design);
      const [design] = await database.sql.select().from(designs).where(eq(designs.name, name));
      if (!design) throw refusal('not_found', { type: 'Design', id: name });
      shown = isShownFor(design.id);
    }
    const { sequence } = await headOf(database.sql);
    response.attachment('audit.jsonl').type('application/jsonl; charset=utf-8');
    await pipeline(trailText(database.sql, sequence, shown), response);
  };
  return { method: 'get', path: '/audit.jsonl', permission: 'viewer', handlers: [handler] };
}
