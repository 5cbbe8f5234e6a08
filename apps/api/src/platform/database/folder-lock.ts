import { once } from 'node:events';
import { readFile, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { hostname, uptime } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { refusal } from '@motorlife/messages';
import { processExists } from '@motorlife/runner';
import lockfile from 'proper-lockfile';

const TOUCH_MS = 1000;
const SILENCE_MS = 5000;
const LOOKS = 10;
const LOOK_EVERY_MS = 100;

/** Whether a Linux process has ended, and only waits for its parent to collect it. It can write no more. */
async function isZombie(pid: number): Promise<boolean> {
  const status = await readFile(`/proc/${pid}/status`, 'utf8').catch(() => '');
  return /^State:\s+[ZX]/m.test(status) && /^Threads:\s+[01]$/m.test(status);
}

/** A process that has just been killed takes a moment to end. */
async function keepsRunning(pid: number): Promise<boolean> {
  for (let look = 0; look < LOOKS; look++) {
    if (!processExists(pid) || (await isZombie(pid))) return false;
    await sleep(LOOK_EVERY_MS);
  }
  return true;
}

/** Windows has this pipe for as long as the process that made it exists, even if that is suspended. */
const pipeOf = (pid: number): string => `\\\\.\\pipe\\motorlife-${pid}`;

/** Whether a running process is the one that made the lock, and not one that got its id after a boot. */
async function madeLock(pid: number, lastTouch: number): Promise<boolean> {
  if (process.platform !== 'win32') return lastTouch > Date.now() - 1000 * uptime();
  // With Fast Startup, the uptime of Windows runs on through a shutdown.
  const pipe = connect(pipeOf(pid));
  const failure = await once(pipe, 'connect').then(
    () => null,
    ({ code }: NodeJS.ErrnoException) => code,
  );
  pipe.destroy();
  return failure !== 'ENOENT' && failure !== 'ECONNREFUSED';
}

/** The process that holds the folder, or null if none does any more. */
async function holderOf(file: string): Promise<string | null> {
  const lastTouch = async () => (await stat(file).catch(() => null))?.mtimeMs ?? 0;
  const text = await readFile(file, 'utf8').catch(() => '');
  const [, pid, host] = /^(\d+) (.*)\n$/.exec(text) ?? [];
  if (pid === undefined) return null;
  const before = await lastTouch();
  if (host === hostname() && Number(pid) !== process.pid) {
    if (!(await keepsRunning(Number(pid)))) return null;
    // A process that is merely suspended touches nothing, yet would write again when it wakes.
    if (await madeLock(Number(pid), before)) return `${pid}@${host}`;
  }
  // Of any other process, such as one in another container, only its touches can be seen.
  await sleep(SILENCE_MS);
  return (await lastTouch()) > before ? `${pid}@${host}` : null;
}

/**
 * PGlite lets two processes open one folder, and one of them silently loses its rows. This lets in one, and takes over
 * from one that was killed. Returns the function that unlocks.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const file = join(folder, 'server.lock');
  // Two that start at once must not both find the holder dead.
  const retries = { retries: 150, factor: 1, minTimeout: 100 };
  const endTurn = await lockfile.lock(folder, {
    lockfilePath: join(folder, 'starting.lock'),
    stale: SILENCE_MS,
    retries,
  });
  try {
    const holder = await holderOf(file);
    if (holder !== null) throw refusal('data_folder_in_use', { folder, holder, file });
    await writeFile(file, `${process.pid} ${hostname()}\n`);
  } finally {
    await endTurn();
  }
  const pipe = createServer((visitor) => visitor.destroy()).unref();
  if (process.platform === 'win32') await once(pipe.listen(pipeOf(process.pid)), 'listening');
  const touching = setInterval(() => utimes(file, new Date(), new Date()).catch(() => undefined), TOUCH_MS).unref();
  return async () => {
    clearInterval(touching);
    pipe.close();
    await rm(file, { force: true });
  };
}
