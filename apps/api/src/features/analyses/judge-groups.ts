import { setTimeout as sleep } from 'node:timers/promises';
import type { CriteriaSettings } from '@motorlife/domain';
import { judgeStored } from '@motorlife/evidence';
import type { JudgedGroup, LogGroup, Progress } from '@motorlife/runner';
import { repeatDuring } from '../../platform/process/repeat.ts';
import { detectionsOf } from '../detection/cache.ts';
import type { Attempt } from '../jobs/attempt.ts';
import { PROGRESS_EVERY_MS } from '../jobs/progress.ts';
import { bytesOf, Parts } from './parts.ts';

const WAIT_FOR_HELPER_MS = 30;

/** Adds up the bytes that the attempt and its helpers have judged, and reports them as progress from 0 to `end`. */
function progressOver(attempt: Attempt, groups: readonly LogGroup[], end: number) {
  const sizes = groups.map(bytesOf);
  const allBytes = sizes.reduce((sum, size) => sum + size, 0);
  const shares = groups.map(() => 0);
  let ownBytes = 0;
  let helpedBytes = 0;
  // The sum can pass the whole, where the attempt repeats the work of a helper that died.
  const report = () => attempt.report('reading', end * Math.min(1, (ownBytes + helpedBytes) / allBytes));
  return {
    setShare(position: number, share: number): void {
      const advance = Math.min(1, share) - shares[position]!;
      if (!(advance > 0)) return;
      shares[position]! += advance;
      ownBytes += advance * sizes[position]!;
      report();
    },
    setHelpedBytes(bytes: number): void {
      if (bytes === helpedBytes) return;
      helpedBytes = bytes;
      report();
    },
  };
}

/**
 * Judges several groups at once, here and on idle workers, while the job's progress rises from 0 to `progressEnd`.
 * Neither their order in the answer nor which refusal is thrown depends on who judges which, or which ends first.
 */
export async function judgeGroups(
  attempt: Attempt,
  groups: readonly LogGroup[],
  criteria: CriteriaSettings,
  progressEnd: number,
): Promise<JudgedGroup[]> {
  const parts = new Parts(attempt);
  const progress = progressOver(attempt, groups, progressEnd);
  const judged: JudgedGroup[] = [];
  const waiting = [...groups.keys()];
  const leftToHelpers = new Set<number>();
  const underWay = new Map<number, AbortController>();
  let firstFailure: { position: number; error: unknown } | undefined;

  async function judge(position: number, signal: AbortSignal): Promise<void> {
    const part = await parts.takeBack(position);
    if (part === 'helper_at_work') {
      // A group that comes round a second time means that nothing else is left to do.
      if (leftToHelpers.has(position)) await sleep(WAIT_FOR_HELPER_MS);
      leftToHelpers.add(position);
      waiting.push(position);
      return;
    }
    const group = groups[position]!;
    const onProgress = ({ done, total }: Progress) => progress.setShare(position, done / total);
    const compute = () => attempt.threads.run(judgeStored, { group, criteria }, { signal, onProgress });
    judged[position] = await detectionsOf(attempt.database.sql, group, criteria, compute);
    if (part === 'taken_back') progress.setShare(position, 1);
  }

  /** Earlier groups go on, since one of them may fail too, and its failure is then the one to report. */
  function noteFailure(position: number, error: unknown): void {
    if (!firstFailure || position < firstFailure.position) firstFailure = { position, error };
    for (const [other, controller] of underWay) if (other > position) controller.abort();
  }

  async function judgeWaiting(): Promise<void> {
    while (waiting.length > 0 && !attempt.signal.aborted) {
      const position = waiting.shift()!;
      if (firstFailure && firstFailure.position < position) continue;
      const controller = new AbortController();
      underWay.set(position, controller);
      await judge(position, controller.signal).catch((error: unknown) => noteFailure(position, error));
      if (underWay.get(position) === controller) underWay.delete(position);
    }
  }

  const judgeAll = () => Promise.all(Array.from({ length: attempt.tasksAtOnce }, judgeWaiting));
  const followHelpers = async () => progress.setHelpedBytes(await parts.helpedBytes());
  attempt.signal.addEventListener('abort', () => underWay.forEach((controller) => controller.abort()));
  if (attempt.database.driver.isExclusive) {
    await judgeAll();
  } else {
    await parts.send(groups, criteria);
    await repeatDuring(PROGRESS_EVERY_MS, followHelpers, judgeAll);
    // If this fails, the helpers drop the parts once the attempt has ended.
    await parts.takeBackAll().catch(() => undefined);
  }
  attempt.signal.throwIfAborted();
  if (firstFailure) throw firstFailure.error;
  return judged;
}
