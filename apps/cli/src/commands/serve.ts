import { message, refusal, type Message } from '@motorlife/messages';
import { threadCount, wholeNumber } from '../arguments/whole-number.ts';
import { EXIT } from '../output/exit-code.ts';
import type { Terminal } from '../output/terminal.ts';
import { dataFolder, withServer } from './server-bundle.ts';
import { startService } from './service.ts';

interface Flags {
  readonly data?: string;
  readonly host?: string;
  readonly port?: string;
  readonly threads?: string;
  readonly worker?: boolean;
  readonly demo?: boolean;
  readonly user?: string;
}

const workerOptions = (flags: Flags) => ({ data: dataFolder(flags), threads: threadCount(flags.threads) });

/** Resolves at the first SIGINT or SIGTERM. A second one ends the process at once. */
const stopSignal = () =>
  new Promise<void>((resolve) => {
    function stop() {
      process.off('SIGINT', stop).off('SIGTERM', stop);
      resolve();
    }
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });

/** Prints that a server or a worker is ready, and runs it until a signal comes. */
async function runUntilSignal(service: { stop(): Promise<boolean> }, terminal: Terminal, lines: Message[]) {
  const signal = stopSignal();
  await terminal.say(...lines);
  await signal;
  const isClean = await service.stop();
  // A request to a bucket or a database that has gone silent would keep the process alive.
  return process.exit(isClean ? EXIT.done : EXIT.fault);
}

export async function serveCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const options = {
    host: flags.host || '127.0.0.1',
    port: wholeNumber('port', flags.port, 0, 65_535) ?? 4000,
    ...workerOptions(flags),
    hasWorker: flags.worker !== false,
    isDemo: flags.demo === true,
  };
  if (options.isDemo) await terminal.say(message('demo_starting', { folder: options.data }));
  const server = await startService('serve', options);
  const { url, setupCode, demoLink } = server;
  // These are printed in one piece, so that a script which waits for the address has the link too.
  const lines = [message('listening', { url })];
  if (demoLink) lines.push(message('demo_link', { link: demoLink }));
  else if (setupCode) lines.push(message('setup_link', { link: `${url}/setup#code=${setupCode}` }));
  return runUntilSignal(server, terminal, lines);
}

export async function workerCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const worker = await startService('work', workerOptions(flags));
  return runUntilSignal(worker, terminal, [message('worker_ready', {})]);
}

export async function resetPasswordCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const name = flags.user;
  if (name === undefined) throw refusal('flag_needed', { flag: '--user' });
  const { password, revokedTokens } = await withServer((bundle) => bundle.resetPassword(dataFolder(flags), name));
  if (revokedTokens.length > 0) await terminal.say(message('tokens_revoked', { name, tokens: revokedTokens }));
  await terminal.say(message('password_reset', { name, password }));
  return EXIT.done;
}
