import type { TestServer } from '@motorlife/testbed';
import type { Finding } from './checks.ts';
import { PASSWORD, REFUSALS, signInQuery, type Client } from './client.ts';

const sessionOptions = (cookie: string) => ({ token: null, headers: { cookie } });

/** Whom each server takes the holder of a cookie for. */
async function namesOf(servers: readonly TestServer[], cookie: string): Promise<(string | undefined)[]> {
  const ask = (server: TestServer) =>
    server.ask<{ name: string } | null>('{ me { name } }', {}, sessionOptions(cookie));
  const callers = await Promise.all(servers.map(ask));
  return callers.map((caller) => caller?.name);
}

async function problemsOf(servers: readonly TestServer[], { name, sessions }: Client): Promise<string[]> {
  const problems: string[] = [];
  for (const cookie of sessions) {
    const names = await namesOf(servers, cookie);
    if (names.some((found) => found !== name)) problems.push(`A session of ${name} is taken for [${names}]`);
  }
  await servers[0]!.ask(`mutation { signOut { ${REFUSALS} } }`, {}, sessionOptions(sessions[0]!));
  const namesAfter = await namesOf(servers, sessions[0]!);
  if (namesAfter.some(Boolean)) problems.push(`A session of ${name} has outlasted signing out`);
  const guess = await servers[0]!.post(signInQuery(name, `not ${PASSWORD}`), {}, { token: null });
  if (guess.headers.has('set-cookie')) problems.push(`A wrong password has signed ${name} in`);
  return problems;
}

/** The labs have done all their work in these sessions. */
export async function checkSessions(servers: readonly TestServer[], labs: readonly Client[]): Promise<Finding> {
  const problems = await Promise.all(labs.map((lab) => problemsOf(servers, lab)));
  return {
    check: 'A session needs the password, and holds on each server until it is ended',
    measured: `${labs.flatMap(({ sessions }) => sessions).length} sessions of ${labs.length} accounts`,
    problems: problems.flat(),
  };
}
