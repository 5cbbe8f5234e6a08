// V8 answers a full heap on the main thread with a dump of its own, while another thread ends with an error that can be
// logged. A second process would do too, but the system would then stop and signal another process than the one that works.
import { once } from 'node:events';
import { hostname } from 'node:os';
import { SHARE_ENV, Worker } from 'node:worker_threads';
import type { ServerCommands } from '@motorlife/domain';
import { isOutOfMemory } from '@motorlife/runner';
import { EXIT } from '../output/exit-code.ts';
import { rethrowAsOurs } from './server-bundle.ts';
import type { ServiceData } from './service-thread.ts';

/** Ends the process with a line in the form of the server's log. */
function crash(error: Error): never {
  // An outer error may quote a statement's values.
  if (error.cause instanceof Error) crash(error.cause);
  const code = isOutOfMemory(error) ? 'server_out_of_memory' : 'server_fault';
  const origin = { level: 'error', time: new Date(), pid: process.pid, hostname: hostname() };
  process.stderr.write(`${JSON.stringify({ ...origin, code, stack: error.stack, event: 'crashed' })}\n`);
  process.exit(EXIT.fault);
}

/** Starts a server or a worker on a thread of its own. */
export async function startService<Command extends ServiceData['command']>(
  command: Command,
  options: Parameters<ServerCommands[Command]>[0],
): Promise<Awaited<ReturnType<ServerCommands[Command]>>> {
  const workerData: ServiceData = { command, options, isTerminal: process.stderr.isTTY };
  const thread = new Worker(new URL('service-thread.js', import.meta.url), {
    workerData,
    env: SHARE_ENV,
    stderr: true,
  });
  // A full disk or a closed pipe under the log must neither end the server nor, as with `pipe`, make it keep its lines.
  process.stderr.on('error', () => undefined);
  thread.stderr.on('data', (lines: Buffer) => process.stderr.write(lines));
  const [facts] = await once(thread, 'message').catch(rethrowAsOurs);
  thread.on('error', crash);
  async function stop(): Promise<boolean> {
    thread.postMessage('stop');
    const [isClean] = await once(thread, 'message');
    return isClean as boolean;
  }
  return { ...facts, stop };
}
