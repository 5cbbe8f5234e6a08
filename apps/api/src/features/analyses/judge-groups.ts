import { setTimeout as sleep } from 'node:timers/promises';
import type { CriteriaSettings } from '@motorlife/domain';
import { judgeStored } from '@motorlife/evidence';
import type { JudgedGroup, LogGroup } from '@motorlife/runner';
import { detectionsOf } from '../detection/cache.ts';
import type { Attempt } from '../jobs/attempt.ts';
import { Offers } from './offers.ts';

const [WAIT_FOR_OTHERS_MS, FOLLOW_OTHERS_MS] = [30, 300];

export const bytesOf = ({ logs }: LogGroup): number => logs.reduce((sum, { size }) => sum + size, 0);

/** Gives the function that notes how far a group is, from 0 to 1. */
function progressOver(attempt: Attempt, groups: readonly LogGroup[], share: number) {
  const sizes = groups.map(bytesOf);
  const allBytes = sizes.reduce((sum, size) => sum + size, 0);
  const reached = groups.map(() => 0);
  let bytesDone = 0;
  return (index: number, own: number): void => {
    if (!(own > reached[index]!)) return;
    bytesDone += (own - reached[index]!) * sizes[index]!;
    reached[index] = own;
    attempt.report('reading', (share * bytesDone) / allBytes);
  };
}

/**
 * Judges several groups at once, here and on idle workers, while the job's progress rises from 0 to `share`. Neither
 * their order in the answer nor which refusal is thrown depends on who judges which, or which one ends first.
 */
export async function judgeGroups(
  attempt: Attempt,
  groups: readonly LogGroup[],
  criteria: CriteriaSettings,
  share: number,
): Promise<JudgedGroup[]> {
  const offers = new Offers(attempt);
  if (!attempt.database.driver.isExclusive) await offers.make(groups, criteria);
  const reach = progressOver(attempt, groups, share);
  const judged: JudgedGroup[] = [];
  const [waiting, elsewhere] = [[...groups.keys()], new Set<number>()];
  const underWay = new Map<number, AbortController>();
  let failure: { index: number; error: unknown } | undefined;

  async function judge(index: number, signal: AbortSignal): Promise<void> {
    if (!(await offers.withdraw(index))) {
      if (elsewhere.has(index)) await sleep(WAIT_FOR_OTHERS_MS);
      elsewhere.add(index);
      return void waiting.push(index);
    }
    const group = groups[index]!;
    const compute = () => attempt.computePart(judgeStored, { group, criteria }, signal, (own) => reach(index, own));
    judged[index] = await detectionsOf(attempt.database.sql, group, criteria, compute);
    reach(index, 1);
  }

  async function takeGroups(): Promise<void> {
    while (waiting.length > 0 && !attempt.signal.aborted) {
      const [index, controller] = [waiting.shift()!, new AbortController()];
      if (failure && failure.index < index) continue;
      underWay.set(index, controller);
      await judge(index, controller.signal).catch((error: unknown) => {
        if (!failure || index < failure.index) failure = { index, error };
        for (const [other, later] of underWay) if (other > index) later.abort();
      });
      if (underWay.get(index) === controller) underWay.delete(index);
    }
  }

  let isJudging = true;
  async function followOthers(): Promise<void> {
    for (; isJudging; await sleep(FOLLOW_OTHERS_MS)) {
      const shares = await offers.progress().catch(() => []);
      if (isJudging) for (const [index, own] of shares) reach(index, own);
    }
  }

  const stop = () => underWay.forEach((controller) => controller.abort());
  attempt.signal.addEventListener('abort', stop);
  void followOthers();
  await Promise.all(Array.from({ length: attempt.tasksAtOnce }, takeGroups));
  isJudging = false;
  attempt.signal.removeEventListener('abort', stop);
  // Offers that stay are no longer wanted once the attempt ends, and the next analysis clears them.
  await offers.withdrawAll().catch(() => undefined);
  attempt.signal.throwIfAborted();
  if (failure) throw failure.error;
  return judged;
}
