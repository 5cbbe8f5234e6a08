// Only one process can open an embedded database, so its server runs `backup` and `verify --stored` for the commands.
// It listens for them on a loopback port of its own, the door. The port and a secret are in a note in the data folder,
// so the door opens only for someone who could read all of the data anyway.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { createServer, request, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { sha256 } from '@motorlife/evidence';
import { InputError, refusal, type Message } from '@motorlife/messages';
import { explain } from '../../platform/errors/faults.ts';
import { keepPrivate } from '../../platform/process/keep-private.ts';
import { log } from '../../platform/process/log.ts';
import type { Companion } from '../../platform/runtime/platform.ts';
import { performOn, type LocalTask, type Use } from './local-tasks.ts';

const HOST = '127.0.0.1';
const noteIn = (folder: string): string => join(folder, 'server.json');

/** A note that a killed server left is removed first, since writing over it would keep its old rights. */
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
    async function answer(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
      if (sha256(incoming.headers.authorization ?? '') !== sha256(secret)) {
        response.writeHead(401).end();
        return;
      }
      try {
        const task = (await json(incoming)) as LocalTask;
        await performOn(platform, task, (pieces) => pipeline(pieces, response));
      } catch (error) {
        if (Object(error).code === 'ERR_STREAM_PREMATURE_CLOSE') return;
        const detail = JSON.stringify(explain(error));
        if (!response.headersSent) response.writeHead(500).end(detail);
      }
    }
    const server = createServer((incoming, response) => {
      const work = answer(incoming, response).finally(() => underWay.delete(work));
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
  const note = await readFile(noteIn(folder), 'utf8');
  const { port, secret } = JSON.parse(note) as { port: number; secret: string };
  const outgoing = request({ host: HOST, port, method: 'POST', headers: { authorization: secret }, agent: false });
  outgoing.end(JSON.stringify(task));
  const [response] = await once(outgoing, 'response');
  return response as IncomingMessage;
}

/**
 * Has the server that holds the folder run a task.
 * @param inUse what to throw if the folder's holder does not answer
 */
export async function throughDoor<T>(folder: string, task: LocalTask, use: Use<T>, inUse: Error): Promise<T> {
  const response = await knock(folder, task).catch(() => Promise.reject(inUse));
  if (response.statusCode === 500) throw new InputError((await json(response)) as Message);
  if (response.statusCode !== 200) throw inUse;
  return use(response).catch((error: unknown) => {
    response.destroy();
    throw error instanceof InputError ? error : refusal('server_broke_off', { folder });
  });
}
