import { pipeline } from 'node:stream/promises';
import type { RequestHandler } from 'express';
import { scopeOf, type Route } from '../../platform/http/route.ts';
import { openAttachment } from './reading.ts';

const download: RequestHandler = async (request, response) => {
  const { name, pieces } = await openAttachment(scopeOf(response), String(request.params.id));
  await pipeline(pieces, response.attachment(name).type('application/octet-stream'));
};

export const ATTACHMENT_ROUTE: Route = {
  method: 'get',
  path: '/attachments/:id',
  permission: 'viewer',
  handlers: [download],
};
