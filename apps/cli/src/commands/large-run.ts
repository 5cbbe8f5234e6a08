// V8 ends a process whose heap is full with a dump of its own, which nothing in that process can prevent. So a run that
// might fill it is made in a second process, and the first one says what happened.
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { constants } from 'node:os';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { isatty, WriteStream } from 'node:tty';
import { getHeapStatistics } from 'node:v8';
import type { Settings } from '@motorlife/domain';
import { sortTables, type Input } from '@motorlife/runner';
import { onExit } from 'signal-exit';
import { EXIT } from '../output/exit-code.ts';

/** The most heap that a byte of a life table takes, if it is compressed and all is exported. */
const HEAP_PER_BYTE = 500;
const MARK = 'MOTORLIFE_LARGE_RUN';
/** The second process's own standard error is kept for V8, so it gets the user's under this number. */
const USERS_STDERR = 3;
/** These name what a process has open, which in the second one is something else. */
const DESCRIPTOR_PATH = /^\/(dev\/(stdin|fd\/)|proc\/)/;
const STOP_SIGNALS: readonly unknown[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

const isSecondProcess = process.env[MARK] === String(process.ppid);

/** Makes the second process end with the first, even if that is killed, and lets it draw its progress. */
export function joinFirstProcess(): void {
  if (!isSecondProcess) return;
  process.on('disconnect', () => process.exit(EXIT.fault));
  process.channel?.unref();
  // What is not for a terminal is passed on at the end.
  if (isatty(USERS_STDERR)) Object.defineProperty(process, 'stderr', { value: new WriteStream(USERS_STDERR) });
}

const canBeOpenedAgain = (path: string): boolean =>
  !DESCRIPTOR_PATH.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile() === true;

/** A log is never held in memory, so its size does not count. A file that is refused is left to the run. */
async function isLog(input: Input, settings: Settings): Promise<boolean> {
  // Opening a workbook reads all of its texts.
  if (/\.xls.$/i.test(input.path)) return false;
  const sorted = await sortTables([input], settings, {}).catch(() => null);
  return sorted?.logs.length === 1;
}

/** @param otherFiles those that the run reads besides its inputs */
export async function needsSecondProcess(
  inputs: readonly Input[],
  settings: Settings,
  otherFiles: readonly string[],
): Promise<boolean> {
  const bytes = inputs.reduce((sum, { source }) => sum + source.size, 0);
  if (isSecondProcess || HEAP_PER_BYTE * bytes < getHeapStatistics().heap_size_limit) return false;
  // A pipe has been read by now, and only standard input can be played again.
  const paths = [...otherFiles, ...inputs.map(({ path }) => path).filter((path) => path !== '-')];
  if (!paths.every(canBeOpenedAgain)) return false;
  const largest = inputs.reduce((one, other) => (other.source.size > one.source.size ? other : one));
  return !(await isLog(largest, settings));
}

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
