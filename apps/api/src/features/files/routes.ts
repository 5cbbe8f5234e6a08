import { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { refusal } from '@motorlife/messages';
import { eq } from 'drizzle-orm';
import type { RequestHandler } from 'express';
import { write } from '../../platform/audit/write.ts';
import { checkedName } from '../../platform/errors/input-checks.ts';
import { callerOf } from '../../platform/http/route.ts';
import type { Route } from '../../platform/http/route.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { checkedPieces } from '../../platform/files/checked-pieces.ts';
import { registerFile } from './service.ts';
import { files } from '../../schema/files.ts';

const LONGEST_PATH = 1000;

/** A name is only ever shown, and tried against `motor_pattern`. No file is stored under it. */
export const checkedPath = (name: string, field: string): string =>
  checkedName(name.replaceAll('\\', '/'), field, LONGEST_PATH);

export function fileRoutes({ database, store, limits }: Platform): Route[] {
  const upload: RequestHandler = async (request, response) => {
    const name = checkedPath(typeof request.query.name === 'string' ? request.query.name : '', 'name');
    // These would be stored as they come, and then read as a table with stray lines, or not at all.
    if (request.is('multipart') || request.headers['content-encoding']) throw refusal('upload_not_raw', {});
    const checkSize = (size: number): void => {
      if (size > limits.uploadBytes) throw refusal('upload_too_large', { limit_bytes: limits.uploadBytes });
    };
    checkSize(Number(request.headers['content-length'] ?? 0));
    async function* pieces() {
      let size = 0;
      for await (const piece of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
        checkSize((size += piece.length));
        yield piece;
      }
    }
    const { id, size } = await store.put(pieces()).finally(() => request.resume());
    await write(database, callerOf(response)!, (writing) => registerFile(writing, { id, name, size }));
    response.json({ id, name, size });
  };

  const download: RequestHandler = async (request, response) => {
    const id = String(request.params.id);
    const [file] = await database.sql.select().from(files).where(eq(files.id, id));
    if (!file) throw refusal('not_found', { type: 'File', id });
    if ((await store.sizeOf(id)) !== file.size) throw refusal('stored_file_damaged', { id });
    const pieces = await checkedPieces(store, id);
    // `push` asks with HEAD, and sends again what is not there byte for byte.
    if (request.method === 'HEAD') await finished(Readable.from(pieces).resume());
    response.attachment(file.name).type('application/octet-stream').set('content-length', String(file.size));
    await pipeline(pieces, response);
  };
  return [
    { method: 'post', path: '/files', permission: 'engineer', handlers: [upload] },
    { method: 'get', path: '/files/:id', permission: 'viewer', handlers: [download] },
  ];
}
