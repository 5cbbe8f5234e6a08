import { homedir } from 'node:os';
import { join } from 'node:path';
import type { ServerCommands } from '@motorlife/domain';
import { InputError } from '@motorlife/messages';

/** The server's bundle has its own copy of the class of refusals. */
export function rethrowAsOurs(error: unknown): never {
  throw error instanceof Error && error.name === 'InputError' ? new InputError((error as InputError).detail) : error;
}

/** Loads the server's bundle, which the commands that work on files never need, and calls one of its commands. */
export async function withServer<T>(use: (commands: ServerCommands) => Promise<T>): Promise<T> {
  const bundle = await import(new URL('server.js', import.meta.url).href);
  return use(bundle.commands).catch(rethrowAsOurs);
}

export const dataFolder = ({ data, demo }: { data?: string; demo?: boolean }): string =>
  data ?? join(homedir(), demo ? '.motorlife-demo' : '.motorlife');
