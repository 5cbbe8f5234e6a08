import { message, refusal } from '@motorlife/messages';
import { MOST_THREADS } from '@motorlife/runner';
import { EXIT } from '../run.ts';
import { dataFolder, withServer } from '../server-bundle.ts';
import type { Terminal } from '../terminal.ts';

interface Flags {
  readonly data?: string;
  readonly host?: string;
  readonly port?: string;
  readonly threads?: string;
  readonly worker?: boolean;
  readonly demo?: boolean;
  readonly user?: string;
}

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

/** A request to a bucket or a database that has gone silent would keep the process alive. */
const exit = (isClean: boolean): never => process.exit(isClean ? EXIT.done : EXIT.fault);

export async function serveCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const address = { host: flags.host || '127.0.0.1', port: wholeNumber('port', flags.port, 0, 65_535) ?? 4000 };
  const options = { ...common(flags), ...address, hasWorker: flags.worker !== false, isDemo: flags.demo === true };
  if (options.isDemo) await terminal.say(message('demo_starting', { folder: options.data }));
  const { url, setupCode, demoLink, ...server } = await withServer((bundle) => bundle.serve(options));
  const stopped = stopSignal();
  // In one piece, so that a script which waits for the address has the link too.
  const link = demoLink
    ? message('demo_link', { link: demoLink })
    : setupCode && message('setup_link', { link: `${url}/setup#code=${setupCode}` });
  await terminal.say(message('listening', { url }), ...(link ? [link] : []));
  return stopped.then(server.stop).then(exit);
}

export async function workerCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const worker = await withServer((bundle) => bundle.work(common(flags)));
  const stopped = stopSignal();
  await terminal.say(message('worker_ready', {}));
  return stopped.then(worker.stop).then(exit);
}

export async function resetPasswordCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const name = flags.user;
  if (name === undefined) throw refusal('flag_needed', { flag: '--user' });
  const { password, revokedTokens } = await withServer((bundle) => bundle.resetPassword(dataFolder(flags), name));
  if (revokedTokens.length > 0) await terminal.say(message('tokens_revoked', { name, tokens: revokedTokens }));
  await terminal.say(message('password_reset', { name, password }));
  return EXIT.done;
}
