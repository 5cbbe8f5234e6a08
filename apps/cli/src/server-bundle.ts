import { homedir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';

export interface Verification {
  readonly intact: boolean;
  readonly entries: number;
  readonly checkpoint: string | null;
  readonly findings: readonly Message[];
  readonly problemCount: number;
  /** Of what a server keeps. */
  readonly files?: number;
  /** Of a file. */
  readonly notes?: readonly Message[];
}

/** What apps/api/src/app/main.ts exports. It is a bundle of its own, which the commands that fit files never load. */
interface ServerBundle {
  serve(
    options: object,
  ): Promise<{ url: string; setupCode: string | null; demoLink?: string; stop(): Promise<boolean> }>;
  work(options: object): Promise<{ stop(): Promise<boolean> }>;
  resetPassword(data: string, name: string): Promise<{ password: string; revokedTokens: readonly string[] }>;
  verifyFile(file: string, checkpoints: readonly object[], inputs: readonly string[]): Promise<Verification>;
  verifyStored(data: string, options: object): Promise<Verification>;
  backup(
    data: string,
    file: string,
  ): Promise<{ checkpoint: string | null; files: number; problems: readonly Message[]; isPrivate: boolean }>;
  restore(data: string, file: string): Promise<Verification>;
}

export async function withServer<T>(use: (bundle: ServerBundle) => Promise<T>): Promise<T> {
  try {
    return await use(await import(new URL('server.js', import.meta.url).href));
  } catch (error) {
    // That bundle has its own copy of the class.
    throw error instanceof Error && error.name === 'InputError' ? new InputError((error as InputError).detail) : error;
  }
}

export const dataFolder = ({ data, demo }: { data?: string; demo?: boolean }): string =>
  data ?? join(homedir(), demo ? '.motorlife-demo' : '.motorlife');
