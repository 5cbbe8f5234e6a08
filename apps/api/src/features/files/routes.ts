import { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { refusal } from '@motorlife/messages';
import type { Request, RequestHandler } from 'express';
import { scopeOf, type Route } from '../../platform/http/route.ts';
import { checkedPath, openFile, storeFile } from './service.ts';

async function* bodyOf(request: Request, checkSize: (size: number) => void): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const piece of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += piece.length;
    checkSize(size);
    yield piece;
  }
}

const upload: RequestHandler = async (request, response) => {
  const scope = scopeOf(response);
  const { limits, store } = scope.platform;
  const uploadBytes = Math.min(limits.uploadBytes, store.mostBytes);
  const name = checkedPath(typeof request.query.name === 'string' ? request.query.name : '', 'name');
  // These would be stored as they come, and then read as a table with stray lines, or not at all.
  if (request.is('multipart') || request.headers['content-encoding']) throw refusal('upload_not_raw', {});
  function checkSize(size: number): void {
    if (size > uploadBytes) throw refusal('upload_too_large', { file: name, limit_bytes: uploadBytes });
  }
  checkSize(Number(request.headers['content-length'] ?? 0));
  // The rest of a refused body is drained, so that the client gets to read the answer.
  response.json(await storeFile(scope, name, bodyOf(request, checkSize)).finally(() => request.resume()));
};

const download: RequestHandler = async (request, response) => {
  const { file, pieces } = await openFile(scopeOf(response), String(request.params.id));
  // `push` asks with HEAD, and sends again what is not there byte for byte.
  if (request.method === 'HEAD') await finished(Readable.from(pieces).resume());
  response.attachment(file.name).type('application/octet-stream').set('content-length', String(file.size));
  await pipeline(pieces, response);
};

export const FILE_ROUTES: readonly Route[] = [
  { method: 'post', path: '/files', permission: 'engineer', handlers: [upload] },
  { method: 'get', path: '/files/:id', permission: 'viewer', handlers: [download] },
];
