import { pipeline } from 'node:stream/promises';
import { refusal } from '@motorlife/messages';
import { eq } from 'drizzle-orm';
import type { RequestHandler } from 'express';
import { checkedPieces } from '../../platform/files/checked-pieces.ts';
import type { Route } from '../../platform/http/route.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { attachments } from '../../schema/attachments.ts';

export function attachmentRoute({ database, store }: Platform): Route {
  const handler: RequestHandler = async (request, response) => {
    const id = String(request.params.id);
    const [found] = await database.sql.select().from(attachments).where(eq(attachments.id, id));
    if (!found) throw refusal('not_found', { type: 'Attachment', id });
    const pieces = await checkedPieces(store, found.fileId);
    await pipeline(pieces, response.attachment(found.name).type('application/octet-stream'));
  };
  return { method: 'get', path: '/attachments/:id', permission: 'viewer', handlers: [handler] };
}
