import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** Below those that systems give to outgoing connections, so that a port is still free when its server restarts. */
const [LOWEST, HIGHEST] = [10_000, 20_000];
const given = new Set<number>();

async function isFree(port: number): Promise<boolean> {
  const probe = createServer().listen(port, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return false;
    throw error;
  }
  await once(probe.close(), 'close');
  return true;
}

/** @param offset how far above it another port must be free too */
export async function freePort(offset = 0): Promise<number> {
  const port = randomInt(LOWEST, HIGHEST);
  if (given.has(port)) return freePort(offset);
  given.add(port);
  return (await isFree(port)) && (await isFree(port + offset)) ? port : freePort(offset);
}
