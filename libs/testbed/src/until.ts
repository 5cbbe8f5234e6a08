import { setTimeout as sleep } from 'node:timers/promises';

/** Asks until `look` gives something, and gives that. */
export async function until<T>(what: string, look: () => T | Promise<T>, seconds = 60) {
  for (const deadline = Date.now() + 1000 * seconds; Date.now() < deadline; await sleep(30)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Waited ${seconds} s in vain for ${what}`);
}
