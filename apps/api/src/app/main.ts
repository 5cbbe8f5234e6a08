/**
 * The server's bundle. The command line loads it only for the commands that need it.
 *
 *     a request → app/http, app/graphql → a feature's resolver or route → its service, with the caller's scope → the database
 *     a job     → app/worker → features/imports | features/analyses → tasks on threads, which call the libraries
 */
import 'reflect-metadata';
import type { ServerCommands } from '@motorlife/domain';
import { lexicographicSortSchema, printSchema } from 'graphql';
import { resetPasswordOf } from '../features/accounts/users.ts';
import { refuseDemo } from '../features/demo/folder.ts';
import { openPlatform } from '../platform/runtime/platform.ts';
import { backup, restore } from './commands/backup.ts';
import { door } from './commands/door.ts';
import { verifyStored } from './commands/on-storage.ts';
import { buildApiSchema } from './graphql/schema.ts';
import { RESOLVERS } from './resolvers.ts';
import { routesOf } from './routes.ts';
import { serveDemo } from './serve-demo.ts';
import { serve, work } from './serve.ts';
import { TASKS } from './tasks.ts';
import { startQueues } from './worker/queues.ts';

export const commands: ServerCommands = {
  serve(options) {
    const services = [door(options.data)];
    if (options.isDemo) return serveDemo(options, services);
    refuseDemo(options.data);
    return serve(options, services);
  },
  work(options) {
    refuseDemo(options.data);
    return work(options);
  },
  async resetPassword(data, name) {
    const platform = await openPlatform(data, process.env, TASKS, startQueues);
    return resetPasswordOf(platform.database, name).finally(platform.close);
  },
  verifyStored,
  backup,
  restore,
};

export const schemaText = (): string => `${printSchema(lexicographicSortSchema(buildApiSchema(RESOLVERS)))}\n`;

/** For the test that no route is without a permission. */
export const routeTable = () => routesOf([]).map(({ method, path, permission }) => ({ method, path, permission }));
