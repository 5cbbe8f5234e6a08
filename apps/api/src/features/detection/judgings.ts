import type { CriteriaSettings } from '@motorlife/domain';
import { canonical } from '@motorlife/evidence';
import type { LogGroup } from '@motorlife/runner';
import type { Sql } from '../../platform/database/database.ts';
import type { Computer } from '../../platform/threads/task.ts';
import { judgingOf, type Judging } from './judge-motors.ts';

/** Within a transaction: what each of these groups comes to, in their order. */
export type Judge = (groups: readonly LogGroup[], criteria: CriteriaSettings) => Judging[];

class NotJudgedYet extends Error {
  constructor(
    readonly groups: readonly LogGroup[],
    readonly criteria: CriteriaSettings,
  ) {
    super('The transaction needs logs that have not been judged');
  }
}

/**
 * Runs a transaction that depends on what logs come to. Reading them may take minutes, which must not be spent under
 * its locks. So when it asks for a group that is not at hand, it is rolled back, the group is judged, and it runs again.
 */
export async function withJudge<T>(
  sql: Sql,
  computer: Computer,
  transaction: (judge: Judge) => Promise<T>,
): Promise<T> {
  const known = new Map<string, Judging>();
  const keyOf = (group: LogGroup, criteria: CriteriaSettings) => canonical({ group, criteria });
  const judge: Judge = (groups, criteria) => {
    const missing = groups.filter((group) => !known.has(keyOf(group, criteria)));
    if (missing.length > 0) throw new NotJudgedYet(missing, criteria);
    return groups.map((group) => known.get(keyOf(group, criteria))!);
  };
  for (;;) {
    try {
      return await transaction(judge);
    } catch (error) {
      if (!(error instanceof NotJudgedYet)) throw error;
      const { groups, criteria } = error;
      for (const group of groups) known.set(keyOf(group, criteria), await judgingOf(sql, computer, group, criteria));
    }
  }
}
