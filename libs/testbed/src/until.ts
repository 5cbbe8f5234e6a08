import { setTimeout as sleep } from 'node:timers/promises';

/** Calls `look` until it returns something truthy, and returns that. */
export async function until<T>(what: string, look: () => T | Promise<T>, seconds = 60) {
  const deadline = Date.now() + 1000 * seconds;
  while (Date.now() < deadline) {
    const found = await look();
    if (found) return found;
    await sleep(30);
  }
  throw new Error(`Waited ${seconds} s in vain for ${what}`);
}
