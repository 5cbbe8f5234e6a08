// Only one process can open an embedded database. So its server does `backup` and `verify --stored` for the commands,
// on a loopback port of its own, for whoever can read the data folder and so could read all of it anyway.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { createServer, request } from 'node:http';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { sha256 } from '@motorlife/evidence';
import { InputError, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { explain } from '../../platform/errors/faults.ts';
import { keepPrivate } from '../../platform/process/keep-private.ts';
import { log } from '../../platform/process/log.ts';
import type { Companion } from '../../platform/runtime/platform.ts';
import { performOn } from './local-tasks.ts';
import type { LocalTask, Use } from './local-tasks.ts';

const HOST = '127.0.0.1';
const noteIn = (folder: string): string => join(folder, 'server.json');

/** One that a killed server left is not written over, since it would keep its rights. */
async function leaveNote(path: string, note: string): Promise<void> {
  await rm(path, { force: true });
  await writeFile(path, '', { mode: 0o600, flag: 'wx' });
  if (await keepPrivate(path, 'file')) await writeFile(path, note);
  else log.warn({ path }, 'not_private');
}

export const door =
  (folder: string): Companion =>
  async (platform) => {
    if (!platform.database.driver.isExclusive) return async () => undefined;
    const secret = randomBytes(24).toString('hex');
    const underWay = new Set<Promise<void>>();
    async function answer(asked: IncomingMessage, response: ServerResponse): Promise<void> {
      if (sha256(asked.headers.authorization ?? '') !== sha256(secret)) return void response.writeHead(401).end();
      try {
        await performOn(platform, (await json(asked)) as LocalTask, (pieces) => pipeline(pieces, response));
      } catch (error) {
        if (Object(error).code === 'ERR_STREAM_PREMATURE_CLOSE') return;
        const why = JSON.stringify(explain(error));
        if (!response.headersSent) response.writeHead(500).end(why);
      }
    }
    const server = createServer((asked, response) => {
      const work = answer(asked, response).finally(() => underWay.delete(work));
      underWay.add(work);
    });
    await once(server.listen(0, HOST), 'listening');
    const note = JSON.stringify({ port: (server.address() as AddressInfo).port, secret });
    // On a full disk the server must still start, so that it can be read.
    await leaveNote(noteIn(folder), note).catch(explain);
    return async () => {
      await rm(noteIn(folder), { force: true });
      server.close().closeAllConnections();
      await Promise.all(underWay);
    };
  };

async function knock(folder: string, task: LocalTask): Promise<IncomingMessage> {
  const { port, secret } = JSON.parse(await readFile(noteIn(folder), 'utf8')) as { port: number; secret: string };
  const asking = request({ host: HOST, port, method: 'POST', headers: { authorization: secret }, agent: false });
  return (await once(asking.end(JSON.stringify(task)), 'response'))[0] as IncomingMessage;
}

/** @param inUse what to throw if the folder's holder does not answer */
export async function throughDoor<T>(folder: string, task: LocalTask, use: Use<T>, inUse: Error): Promise<T> {
  const response = await knock(folder, task).catch(() => Promise.reject(inUse));
  if (response.statusCode === 500) throw new InputError((await json(response)) as Message);
  if (response.statusCode !== 200) throw inUse;
  return use(response).catch((error: unknown) => {
    response.destroy();
    throw error instanceof InputError ? error : refusal('server_broke_off', { folder });
  });
}
