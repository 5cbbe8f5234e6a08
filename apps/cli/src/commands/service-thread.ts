// The entry point of the thread on which a server or a worker runs.
import { once } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import type { ServeOptions, ServerCommands } from '@motorlife/domain';

export interface ServiceData {
  readonly command: 'serve' | 'work';
  readonly options: unknown;
  /** Whether standard error is one. */
  readonly isTerminal: boolean;
}

const { command, options, isTerminal } = workerData as ServiceData;
process.stderr.isTTY = isTerminal;

const { commands } = (await import(new URL('server.js', import.meta.url).href)) as { commands: ServerCommands };
const { stop, ...facts } = await commands[command](options as ServeOptions);
parentPort!.postMessage(facts);

await once(parentPort!, 'message');
const isClean = await stop();
// The last lines of the log must reach the main thread before it ends the process.
process.stderr.end(() => parentPort!.postMessage(isClean));
