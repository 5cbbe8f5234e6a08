/**
 * The server's bundle. The command line loads it only for the commands that need it.
 *
 *     http/ and graphql/ → a feature's operations → audit/write.ts → database/
 *     jobs/ → imports/ | analyses/ → compute/ (threads, which call the libraries) → fits/
 *     audit/ → trace/ (a fit's basis, and its reproduction) → evidence/ | verification/
 */
import 'reflect-metadata';
import { json } from 'node:stream/consumers';
import { verifyFile as verifyOffline } from '@motorlife/evidence';
import type { Head } from '@motorlife/evidence';
import { lexicographicSortSchema, printSchema } from 'graphql';
import { resetPasswordOf } from '../features/accounts/users.ts';
import { refuseDemo } from '../features/demo/folder.ts';
import type { VerifyOptions } from '../features/verification/verify-storage.ts';
import { VERSION } from '../platform/process/version.ts';
import { openPlatform } from '../platform/runtime/platform.ts';
import type { Platform } from '../platform/runtime/platform.ts';
import { door } from './commands/door.ts';
import { onStorage } from './commands/on-storage.ts';
import { buildApiSchema } from './graphql/schema.ts';
import { RESOLVERS } from './resolvers.ts';
import { routesOf } from './routes.ts';
import { serveDemo } from './serve-demo.ts';
import { serve as serveWith, work as workOn } from './serve.ts';
import type { ServeOptions } from './serve.ts';
import { TASKS } from './tasks.ts';

export { backup, restore } from './commands/backup.ts';

export function serve(options: ServeOptions & { isDemo: boolean }) {
  if (!options.isDemo) refuseDemo(options.data);
  return (options.isDemo ? serveDemo : serveWith)(options, [door(options.data)]);
}

export function work(options: Parameters<typeof workOn>[0]) {
  refuseDemo(options.data);
  return workOn(options);
}

export const verifyStored = (data: string, options: VerifyOptions) =>
  onStorage(data, { command: 'verify', ...options }, json);

/** Gives the account's new password, and the names of the tokens that it has lost. */
export async function resetPassword(data: string, name: string) {
  const platform = await openPlatform(data, process.env, TASKS);
  return resetPasswordOf(platform.database, name).finally(platform.close);
}

export const schemaText = (): string => `${printSchema(lexicographicSortSchema(buildApiSchema(RESOLVERS)))}\n`;

/** For the test that no route is without a permission. */
export const routeTable = () =>
  routesOf({} as Platform, []).map(({ method, path, permission }) => ({ method, path, permission }));

export const verifyFile = (file: string, checkpoints: readonly Head[], inputs: readonly string[]) =>
  verifyOffline(file, checkpoints, inputs, VERSION);
