import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';

// Systems give higher ports to outgoing connections, so one of these is still free when its server restarts.
const LOWEST = 10_000;
const HIGHEST = 20_000;
const tried = new Set<number>();

async function isFree(port: number): Promise<boolean> {
  const probe = createServer().listen(port, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return false;
    throw error;
  }
  probe.close();
  await once(probe, 'close');
  return true;
}

/** Returns a free port that it has not returned before. The port `offset` above it is free too. */
export async function freePort(offset = 0): Promise<number> {
  const port = randomInt(LOWEST, HIGHEST);
  if (tried.has(port)) return freePort(offset);
  tried.add(port);
  return (await isFree(port)) && (await isFree(port + offset)) ? port : freePort(offset);
}
