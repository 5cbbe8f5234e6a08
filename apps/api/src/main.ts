/**
 * The server's bundle. The command line loads it only for the commands that need it.
 *
 *     http/ and graphql/ → a feature's operations → audit/write.ts → database/
 *     jobs/ → imports/ | analyses/ → compute/ (threads, which call the libraries) → fits/
 */
import 'reflect-metadata';
import { lexicographicSortSchema, printSchema } from 'graphql';
import { resetPasswordOf } from './accounts/users.ts';
import { buildApiSchema } from './graphql/schema.ts';
import { routesOf } from './http/routes.ts';
import { openPlatform } from './platform.ts';
import type { Platform } from './platform.ts';
import { serve as serveWith } from './serve.ts';
import type { ServeOptions } from './serve.ts';

export { work } from './serve.ts';

export const serve = (options: ServeOptions) => serveWith(options, []);

/** Gives the account's new password. */
export async function resetPassword(data: string, name: string): Promise<string> {
  const platform = await openPlatform(data, process.env);
  return resetPasswordOf(platform.database, name).finally(platform.close);
}

export const schemaText = (): string => `${printSchema(lexicographicSortSchema(buildApiSchema()))}\n`;

/** For the test that no route is without a permission. */
export const routeTable = () =>
  routesOf({} as Platform, []).map(({ method, path, permission }) => ({ method, path, permission }));
