import { desc, sql } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import { auditEntries } from '../../platform/audit/entries-table.ts';
import { fitChecks } from '../../schema/fit-checks.ts';
import { jobs, UNFINISHED } from '../../schema/jobs.ts';

/** What only the trail and the lists of jobs show. A bench that pushes its logs makes hundreds of these entries. */
const QUIET_ACTIONS = ['file.upload', 'job.start', 'session.start', 'session.end', 'sign_in.fail'];
const QUIET_KEYS = sql.raw(`array[${QUIET_ACTIONS.map((action) => `'action:${action}'`).join(', ')}]`);

/** One entry in so many counts whatever its action, which bounds the search for the latest that does. */
const LONGEST_SEARCH = 1000;
const IS_OF_DATA = sql`not (${auditEntries.keys} && ${QUIET_KEYS}) or ${auditEntries.sequence} % ${LONGEST_SEARCH} = 0`;

/**
 * Three opaque texts, each of which changes when a part of what the server holds does. They are read from the database,
 * in one statement, so every server gives the same, whichever process made the change.
 */
export async function marksOf({ sql: database, actor }: Scope) {
  const latestEntry = () =>
    database.select({ hash: auditEntries.hash }).from(auditEntries).orderBy(desc(auditEntries.sequence)).limit(1);
  // The check of another release's fit is the one change to data that leaves no entry.
  const checkCount = database.select({ count: sql`count(*)` }).from(fitChecks);
  const stages = sql`string_agg(${jobs.stage}, ' ' order by ${jobs.sequence})`;
  const [marks] = await database
    .select({
      trail: sql<string>`concat(${latestEntry()})`,
      // Another tab may sign the browser in to another account.
      data: sql<string>`concat_ws(' ', ${latestEntry().where(IS_OF_DATA)}, ${checkCount}, ${actor.id}::text)`,
      jobs: sql<string>`concat_ws(' ', sum(${jobs.sequence}), sum(${jobs.progress}::numeric), ${stages})`,
    })
    .from(jobs)
    .where(UNFINISHED);
  return marks!;
}
