import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ServeOptions, WorkerOptions } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { systemReason } from '@motorlife/runner';
import { issueSetupCode } from '../features/accounts/sign-in.ts';
import { startTidying } from '../features/accounts/throttle.ts';
import { readVariable } from '../platform/process/environment.ts';
import { log } from '../platform/process/log.ts';
import { VERSION } from '../platform/process/version.ts';
import { openPlatform, type Companion, type Platform } from '../platform/runtime/platform.ts';
import { graphqlHandlers } from './graphql/over-http.ts';
import { serveSockets } from './graphql/over-socket.ts';
import { buildApiSchema } from './graphql/schema.ts';
import { buildApp } from './http/app.ts';
import { httpServer } from './http/server.ts';
import { RESOLVERS } from './resolvers.ts';
import { routesOf } from './routes.ts';
import { TASKS } from './tasks.ts';
import { startQueues } from './worker/queues.ts';
import { Worker } from './worker/worker.ts';

const LONGEST_STOP_MS = 30_000;

async function listen(platform: Platform, host: string, port: number) {
  const schema = buildApiSchema(RESOLVERS);
  const routes = routesOf(await graphqlHandlers(platform, schema));
  const app = buildApp(platform, routes, readVariable(process.env, 'MOTORLIFE_TRUST_PROXY'));
  const { server, drain } = httpServer(app);
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    throw refusal('cannot_listen', { host, port, reason: systemReason(error) });
  });
  const closeSockets = serveSockets(server, platform, schema);
  async function close(): Promise<void> {
    await Promise.all([drain(), closeSockets()]);
  }
  return { url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`, close };
}

/** Another process can take or run the jobs only through a PostgreSQL server. */
function needPostgres(what: string): void {
  if (!process.env.DATABASE_URL) throw refusal('needs_database_url', { what });
}

/** Logs the start, and gives a `stop` that logs too, and says whether it ended in time. */
function announced(command: string, stop: () => Promise<void>): () => Promise<boolean> {
  log.info({ command, version: VERSION }, 'started');
  return async () => {
    log.info('stopping');
    const isClean = await Promise.race([stop().then(() => true), sleep(LONGEST_STOP_MS, false, { ref: false })]);
    if (isClean) log.info('stopped');
    else log.error('stop_cut_short');
    return isClean;
  };
}

export async function serve(options: ServeOptions, companions: readonly Companion[]) {
  if (!options.hasWorker) needPostgres('--no-worker');
  const platform = await openPlatform(options.data, process.env, TASKS, startQueues);
  const stops = [platform.close];
  async function stop(): Promise<void> {
    for (const step of stops.toReversed()) await step();
  }
  try {
    const { url, close } = await listen(platform, options.host, options.port);
    stops.push(close, startTidying(platform.database));
    if (options.hasWorker) stops.push(new Worker(platform, options.threads, true).stop);
    for (const start of companions) stops.push(await start(platform, url));
    return { url, setupCode: await issueSetupCode(platform.database), stop: announced('serve', stop) };
  } catch (error) {
    await stop();
    throw error;
  }
}

export async function work({ data, threads }: WorkerOptions) {
  needPostgres('motorlife worker');
  const platform = await openPlatform(data, process.env, TASKS, startQueues);
  const worker = new Worker(platform, threads, false);
  return { stop: announced('worker', () => worker.stop().finally(platform.close)) };
}
