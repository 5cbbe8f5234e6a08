import type { CriteriaSettings } from '@motorlife/analysis';
import type { JudgedGroup, LogGroup } from '@motorlife/runner';
import { THREADS_FOR_A_JOB } from '../jobs/attempt.ts';
import type { Attempt } from '../jobs/attempt.ts';
import { detectionsOf } from './detections.ts';

export const bytesOf = ({ logs }: LogGroup): number => logs.reduce((sum, { size }) => sum + size, 0);

/**
 * Judges several groups at once, while the job's progress rises from 0 to `share`. Neither their order in the answer nor
 * which refusal is thrown depends on which one ends first.
 */
export async function judgeGroups(
  attempt: Attempt,
  groups: readonly LogGroup[],
  criteria: CriteriaSettings,
  share: number,
): Promise<JudgedGroup[]> {
  const allBytes = groups.reduce((sum, group) => sum + bytesOf(group), 0);
  const judged: JudgedGroup[] = [];
  const underWay = new Map<number, AbortController>();
  const failures = new Map<number, unknown>();
  let [next, bytesDone] = [0, 0];

  function judge(group: LogGroup, signal: AbortSignal): Promise<JudgedGroup> {
    let reached = 0;
    const onShare = (own: number): void => {
      if (!(own > reached)) return;
      bytesDone += (own - reached) * bytesOf(group);
      reached = own;
      attempt.report('reading', (share * bytesDone) / allBytes);
    };
    const compute = () => attempt.computePart('judge', { group, criteria }, signal, onShare);
    return detectionsOf(attempt.database.sql, group, criteria, compute).finally(() => onShare(1));
  }

  async function takeGroups(): Promise<void> {
    while (next < groups.length && failures.size === 0 && !attempt.signal.aborted) {
      const [index, controller] = [next++, new AbortController()];
      underWay.set(index, controller);
      try {
        judged[index] = await judge(groups[index]!, controller.signal);
      } catch (error) {
        failures.set(index, error);
        for (const [other, later] of underWay) if (other > index) later.abort();
      }
      underWay.delete(index);
    }
  }

  const stop = () => underWay.forEach((controller) => controller.abort());
  attempt.signal.addEventListener('abort', stop);
  await Promise.all(Array.from({ length: THREADS_FOR_A_JOB }, takeGroups));
  attempt.signal.removeEventListener('abort', stop);
  attempt.signal.throwIfAborted();
  if (failures.size > 0) throw failures.get(Math.min(...failures.keys()));
  return judged;
}
