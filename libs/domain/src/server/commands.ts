import type { Message } from '@motorlife/messages';

/** An entry of the audit trail, by its number and its hash. It pins every entry up to itself. */
export interface Checkpoint {
  readonly sequence: number;
  readonly hash: string;
}

/** The outcome of checking a trail, a bundle, or all that a server stores. */
export interface Verification {
  readonly intact: boolean;
  readonly entries: number;
  /** That of the last entry, as text. */
  readonly checkpoint: string | null;
  /** The first of the problems. */
  readonly findings: readonly Message[];
  readonly problemCount: number;
  /** How many of a server's stored files were checked. */
  readonly files?: number;
  /** What a file shows, if it is intact. */
  readonly notes?: readonly Message[];
}

export interface WorkerOptions {
  /** The data folder. */
  readonly data: string;
  readonly threads: number | undefined;
}

export interface ServeOptions extends WorkerOptions {
  readonly host: string;
  readonly port: number;
  readonly hasWorker: boolean;
  readonly isDemo: boolean;
}

export interface RunningService {
  /** Resolves to whether it stopped in time. */
  stop(): Promise<boolean>;
}

/**
 * What the command line asks of the server's bundle. That bundle is loaded at run time, so this interface is what
 * lets the compiler check both sides.
 */
export interface ServerCommands {
  serve(options: ServeOptions): Promise<RunningService & { url: string; setupCode: string | null; demoLink?: string }>;
  work(options: WorkerOptions): Promise<RunningService>;
  /** Gives the account's new password, and the names of the tokens that it has lost. */
  resetPassword(data: string, name: string): Promise<{ password: string; revokedTokens: readonly string[] }>;
  verifyStored(data: string, checkpoints: readonly Checkpoint[]): Promise<Verification>;
  backup(
    data: string,
    file: string,
  ): Promise<{ checkpoint: string | null; files: number; problems: readonly Message[]; isPrivate: boolean }>;
  restore(data: string, file: string): Promise<Verification>;
}
