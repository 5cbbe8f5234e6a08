import { conditionsOf, type Condition, type Criteria, type CriteriaSettings } from '@motorlife/domain';
import { InputError } from '@motorlife/messages';
import type { LogGroup } from './split-logs.ts';

type Open = (log: LogGroup['logs'][number], criteria: CriteriaSettings) => Promise<unknown>;

const NEVER: Criteria = { mode: 'or', conditions: [] };

/** A condition that cannot be judged never holds, and so neither does an `and` that needs it. */
function without(criteria: Criteria, lacking: readonly Condition[]): Criteria {
  if (!('conditions' in criteria)) return lacking.includes(criteria) ? NEVER : criteria;
  const conditions = criteria.conditions.map((node) => without(node, lacking)).filter((node) => node !== NEVER);
  const mayHold = criteria.mode === 'or' ? conditions.length > 0 : conditions.length === criteria.conditions.length;
  return mayHold ? { ...criteria, conditions } : NEVER;
}

async function lacksChannel(opening: Promise<unknown>): Promise<boolean> {
  try {
    await opening;
    return false;
  } catch (error) {
    if (error instanceof InputError && error.detail.code === 'missing_channel') return true;
    throw error;
  }
}

/**
 * A motor that the lab has marked as failed needs no sensor to say so. This gives the conditions for which none of its
 * logs has a channel, and the criteria without them. Any other motor would pass for a survivor, so it keeps them all.
 */
export async function judgeableCriteria(group: LogGroup, criteria: CriteriaSettings, open: Open) {
  // In a log of several motors, the channel that one lacks may show another's failure.
  const isMarked = group.motors.length === 1 && group.events.some(({ event }) => event === 'failed');
  const lacking: Condition[] = [];
  for (const condition of isMarked ? conditionsOf(criteria.failure_criteria) : []) {
    const alone = { ...criteria, failure_criteria: condition };
    let isLacking = true;
    for (const log of group.logs) isLacking &&= await lacksChannel(open(log, alone));
    if (isLacking) lacking.push(condition);
  }
  if (lacking.length === 0) return { criteria, lacking };
  return { criteria: { ...criteria, failure_criteria: without(criteria.failure_criteria, lacking) }, lacking };
}
