import { homedir } from 'node:os';
import { join } from 'node:path';
import { InputError, message, refusal, word } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { MOST_THREADS } from '@motorlife/runner';
import { EXIT } from '../run.ts';
import type { Terminal } from '../terminal.ts';

interface Flags {
  readonly data?: string;
  readonly host?: string;
  readonly port?: string;
  readonly threads?: string;
  readonly worker?: boolean;
  readonly user?: string;
}

/** What apps/api/src/main.ts exports. It is a bundle of its own, which no other command loads. */
interface ServerBundle {
  serve(options: object): Promise<{ url: string; setupCode: string | null; stop(): Promise<void> }>;
  work(options: object): Promise<{ stop(): Promise<void> }>;
  resetPassword(data: string, name: string): Promise<string>;
}

async function withServer<T>(use: (bundle: ServerBundle) => Promise<T>): Promise<T> {
  try {
    return await use(await import(new URL('server.js', import.meta.url).href));
  } catch (error) {
    // That bundle has its own copy of the class.
    throw error instanceof Error && error.name === 'InputError' ? new InputError((error as InputError).detail) : error;
  }
}

const dataFolder = ({ data }: Flags): string => data ?? join(homedir(), '.motorlife');
const say = (terminal: Terminal, what: Message) => terminal.print(word(what, terminal.language).message);

function wholeNumber(setting: string, value: string | undefined, least: number, most: number): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw refusal('invalid_setting', { setting, value, allowed: `${least} … ${most}` });
}

const common = (flags: Flags) => ({
  data: dataFolder(flags),
  threads: wholeNumber('threads', flags.threads, 1, MOST_THREADS),
});

/** A second signal ends the process at once. */
const stopSignal = () =>
  new Promise<void>((resolve) => {
    const stop = () => resolve(void process.off('SIGINT', stop).off('SIGTERM', stop));
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });

export async function serveCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const address = { host: flags.host || '127.0.0.1', port: wholeNumber('port', flags.port, 0, 65_535) ?? 4000 };
  const server = await withServer((bundle) =>
    bundle.serve({ ...common(flags), ...address, hasWorker: flags.worker !== false }),
  );
  const stopped = stopSignal();
  if (server.setupCode !== null) await say(terminal, message('setup_code', { code: server.setupCode }));
  await say(terminal, message('listening', { url: server.url }));
  await stopped.then(server.stop);
  return EXIT.done;
}

export async function workerCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const worker = await withServer((bundle) => bundle.work(common(flags)));
  const stopped = stopSignal();
  await say(terminal, message('worker_ready', {}));
  await stopped.then(worker.stop);
  return EXIT.done;
}

export async function resetPasswordCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const name = flags.user;
  if (name === undefined) throw refusal('flag_needed', { flag: '--user' });
  const password = await withServer((bundle) => bundle.resetPassword(dataFolder(flags), name));
  await say(terminal, message('password_reset', { name, password }));
  return EXIT.done;
}
