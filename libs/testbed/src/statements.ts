import type { Cluster } from './cluster.ts';
import { TestServer } from './server.ts';

const LOG_EVERY_STATEMENT = `?options=${encodeURIComponent('-c log_statement=all')}`;
/** PostgreSQL indents the later lines of a statement with a tab. */
const LOGGED_STATEMENT = /LOG: +(?:statement|execute [^:]*): (.*(?:\n\t.*)*)/g;
/** The schema of pg-boss, whose timers also run in a server that has no worker. */
const QUEUE_SCHEMA = /\bqueue\./;
/** The server sends these once on each connection, whichever request happens to open it. */
const SESSION_SETTINGS = /^set extra_float_digits/;
/** It sends this each second, to end silent transactions. */
const WATCHDOG = /pg_terminate_backend/;

function requestStatementsIn(log: string): string[] {
  const statements = [...log.matchAll(LOGGED_STATEMENT)].map((match) => match[1]!);
  return statements.filter((text) => ![QUEUE_SCHEMA, SESSION_SETTINGS, WATCHDOG].some((other) => other.test(text)));
}

/**
 * Answers each GraphQL query from the data of `server`, with the SQL statements that it caused, as
 * PostgreSQL's own log has them. A worker's polling could not be told from a request there, so the queries go to a
 * second server that has no worker, and only that server's connections are logged.
 */
export async function traceStatements<T>(
  server: TestServer,
  cluster: Cluster,
  queries: readonly string[],
  variables: object = {},
) {
  const environment = { ...server.environment, DATABASE_URL: cluster.url + LOG_EVERY_STATEMENT };
  const loggedServer = new TestServer(environment, ['--no-worker', '--data', server.folder]);
  const results: { answer: T; statements: string[] }[] = [];
  try {
    await loggedServer.start();
    for (const query of queries) {
      const logStart = cluster.log().length;
      const answer = await loggedServer.ask<T>(query, variables);
      const statements = requestStatementsIn(cluster.log().slice(logStart));
      results.push({ answer, statements });
    }
    return results;
  } finally {
    await loggedServer.remove();
  }
}
