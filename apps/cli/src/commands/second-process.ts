// V8 ends a process whose heap is full with a dump of its own, which nothing in that process can prevent. So a run that
// might fill it is made in a second process, and the first one says what happened.
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { constants } from 'node:os';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { isatty, WriteStream } from 'node:tty';
import type { Input } from '@motorlife/runner';
import { onExit } from 'signal-exit';
import { EXIT } from '../output/exit-code.ts';

const MARK = 'MOTORLIFE_LARGE_RUN';
/** The second process's own standard error is kept for V8, so it gets the user's under this number. */
const USERS_STDERR = 3;
/** These name what a process has open, which in the second one is something else. */
const DESCRIPTOR_PATH = /^\/(dev\/(stdin|fd\/)|proc\/)/;
const STOP_SIGNALS: readonly unknown[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

export const isSecondProcess = process.env[MARK] === String(process.ppid);

/** Makes the second process end with the first, even if that is killed, and lets it draw its progress. */
export function joinFirstProcess(): void {
  if (!isSecondProcess) return;
  process.on('disconnect', () => process.exit(EXIT.fault));
  process.channel?.unref();
  // What is not for a terminal is passed on at the end.
  if (isatty(USERS_STDERR)) Object.defineProperty(process, 'stderr', { value: new WriteStream(USERS_STDERR) });
}

function canBeOpenedAgain(path: string): boolean {
  if (DESCRIPTOR_PATH.test(path)) return false;
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && (stats.isFile() || stats.isDirectory());
}

/** Whether a second process could read these paths. A pipe gives its bytes only once. */
export const canRunAgain = (paths: readonly string[]): boolean => !isSecondProcess && paths.every(canBeOpenedAgain);

/** Runs this very command again, and gives its exit code. */
export async function runInSecondProcess(inputs: readonly Input[]): Promise<number> {
  const { spawn } = await import('node:child_process');
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    env: { ...process.env, [MARK]: String(process.pid) },
    stdio: ['pipe', 'inherit', 'pipe', process.stderr.fd, 'ipc'],
  });
  onExit(() => void child.kill());
  async function* standardInput() {
    // A source reuses its buffer, which the pipe may still be sending.
    for await (const piece of inputs.find(({ path }) => path === '-')?.source.open() ?? []) yield Buffer.from(piece);
  }
  // If the child ends before it has read all, its exit says why.
  pipeline(standardInput, child.stdin!).catch(() => undefined);
  const [stderr, [exit, signal]] = await Promise.all([text(child.stderr!), once(child, 'close')]);
  if (Object.values(EXIT).includes(exit)) {
    process.stderr.write(stderr);
    return exit as number;
  }
  // Someone has stopped the run, and the exit is what a shell would give for that.
  if (STOP_SIGNALS.includes(signal)) return 128 + constants.signals[signal as NodeJS.Signals];
  // SIGKILL is how Linux ends the largest process when the machine has no memory left.
  const isOutOfMemory = signal === 'SIGKILL' || /out of memory|invalid size/i.test(stderr);
  const code = isOutOfMemory ? 'ERR_MEMORY_ALLOCATION_FAILED' : undefined;
  throw Object.assign(new Error(`The run ended with ${signal ?? exit}`, { cause: stderr }), { code });
}
