import { checkpointText, lineText } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import { and, eq, gte, lt, lte, sql, type SQL } from 'drizzle-orm';
import { pageOf, type PageRequest } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { loadFirst } from '../../platform/access/selections.ts';
import { auditEntries, ENTRY_TIME } from '../../platform/audit/entries-table.ts';
import { headOf } from '../../platform/audit/head.ts';
import type { Sql } from '../../platform/database/database.ts';
import { when } from '../../platform/database/filters.ts';
import { checkedTime, checkLength, demand, normalName } from '../../platform/errors/input-checks.ts';
import { findDesignNamed } from '../designs/service.ts';
import { hasAnyKey, isOfDesign, isOfRecord, pagesOfLines, SEQUENCE_BY_KEYS } from './entries.ts';
import { AuditFilterInput } from './types.ts';

const isByName = (name: string) =>
  name === 'MOTORLIFE_ADMIN_TOKEN'
    ? hasAnyKey('actor:environment')
    : sql`${auditEntries.keys} && array(select 'actor:' || id from users where lower(name) = lower(${normalName(name)}))`;

export const whereOf = (filter: AuditFilterInput) =>
  and(
    when(filter.designId, isOfDesign),
    when(filter.datasetId, (id) => hasAnyKey(`dataset:${id}`)),
    when(filter.recordId, isOfRecord),
    when(filter.missionId, (id) => hasAnyKey(`mission:${id}`)),
    when(filter.fitId, (id) => hasAnyKey(`fit:${id}`)),
    when(filter.actorId, (id) => hasAnyKey(`actor:${id}`)),
    when(filter.actorName, isByName),
    when(filter.actions, (actions) => {
      checkLength(actions, 'filter.actions', 0, 100);
      return hasAnyKey(...actions.map((action) => `action:${action}`));
    }),
    when(filter.since, (time) => gte(ENTRY_TIME, checkedTime(time, 'filter.since').toISOString())),
    when(filter.before, (time) => lt(ENTRY_TIME, checkedTime(time, 'filter.before').toISOString())),
  );

export function listEntries(scope: Scope, page: PageRequest, filter: AuditFilterInput, newestFirst: boolean) {
  const where = whereOf(filter);
  const total = where ? undefined : async () => (await headOf(scope.sql)).sequence;
  return pageOf(scope, page, auditEntries, { where, by: ['sequence'], isDescending: newestFirst, total });
}

export function findEntry(scope: Scope, sequence: number) {
  demand(Number.isSafeInteger(sequence), 'sequence', sequence, '1, 2, 3, …');
  return loadFirst(scope, auditEntries, { where: eq(auditEntries.sequence, sequence) });
}

/** Null while the trail is empty. */
export async function latestCheckpoint(scope: Scope): Promise<string | null> {
  const head = await headOf(scope.sql);
  return head.sequence > 0 ? checkpointText(head) : null;
}

/** The checkpoint of the entry that made something, such as `fit:ID`. It pins all that came before. */
export async function checkpointOf(scope: Scope, key: string): Promise<string | null> {
  const entry = await loadFirst(scope, auditEntries, { where: hasAnyKey(key), orderBy: [SEQUENCE_BY_KEYS] });
  return entry ? checkpointText(entry) : null;
}

/**
 * What an outsider may see of the trail for one design, and its missions. The settings say what an approval needed at the time. A failed
 * job changed nothing, and may quote a file that was meant for another design.
 */
export function isShownFor(designId: string, missions: readonly { id: string }[]): SQL {
  const shared = hasAnyKey('action:settings', ...missions.map(({ id }) => `mission:${id}`));
  return sql`((${isOfDesign(designId)} and not ${hasAnyKey('action:job.fail')}) or ${shared})`;
}

/** The trail up to entry `last`, as JSON lines. */
export async function* trailText(database: Sql, last: number, shown?: SQL): AsyncGenerator<string> {
  for await (const lines of pagesOfLines(database, { where: lte(auditEntries.sequence, last), shown }))
    yield lines.map(lineText).join('');
}

/** The whole trail as JSON lines. With a design's name, only that design's entries have their details. */
export async function exportTrail(scope: Scope, designName: string | undefined): Promise<AsyncGenerator<string>> {
  let shown: SQL | undefined;
  if (designName !== undefined) {
    const design = await findDesignNamed(scope, designName);
    if (!design) throw refusal('not_found', { type: 'Design', id: normalName(designName) });
    shown = isShownFor(
      design.id,
      design.requirements.flatMap(({ mission }) => mission ?? []),
    );
  }
  const { sequence } = await headOf(scope.sql);
  return trailText(scope.sql, sequence, shown);
}
