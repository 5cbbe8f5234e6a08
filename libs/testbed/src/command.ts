import { execFileSync, spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { until } from './until.ts';

export type Environment = Readonly<Record<string, string>>;

/**
 * A test's server lives for seconds, and would spend a third of its CPU time on optimizing code that it is done with.
 * With these flags V8 optimizes only what runs for long. Node 22 and later lack the second.
 */
const FOR_A_SHORT_LIFE = [
  '--wasm-tiering-budget=1000000000',
  ...(process.version.startsWith('v20.') ? ['--interrupt-budget=1000000'] : []),
];
/** The soak and the benchmark run the command as users do. */
const NODE_FLAGS = process.env.JEST_WORKER_ID ? FOR_A_SHORT_LIFE : [];

/** Starts the built command. It never sees the developer's own database or server. */
export function motorlife(args: readonly string[], environment: Environment = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(DATABASE_URL|MOTORLIFE_)/.test(name));
  const env = { ...Object.fromEntries(inherited), MOTORLIFE_LOG_LEVEL: 'warn', ...environment };
  const child = spawn(process.execPath, [...NODE_FLAGS, 'dist/motorlife.js', ...args], { env });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  const ended = new Promise<typeof output & { exit: number | null }>((settle) =>
    child.on('close', (exit) => settle({ exit, ...output })),
  );
  return { child, output, ended };
}

/** Calls an export of the built server in a process of its own, so that Jest does not have to load the bundle. */
export function askServerBundle<T>(name: 'schemaText' | 'routeTable'): T {
  const url = pathToFileURL(resolve('dist/server.js'));
  const script = `import('${url}').then((bundle) => console.log(JSON.stringify(bundle.${name}())))`;
  return JSON.parse(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' })) as T;
}

/** A command that runs until it is killed, and can then be started again. */
export class LongCommand {
  process: ReturnType<typeof motorlife> | undefined;

  /** Waits until the command has printed a match of `ready`, and returns that match. */
  protected launch(args: readonly string[], environment: Environment, ready: RegExp): Promise<string> {
    this.process = motorlife(args, environment);
    const { child, output } = this.process;
    function findReadyText(): string | undefined {
      if (child.exitCode !== null) throw new Error(`${args[0]} ended: ${output.stderr}`);
      return ready.exec(output.stdout)?.[0];
    }
    return until(`the start of ${args[0]}`, findReadyText, 120);
  }

  async kill(signal: NodeJS.Signals = 'SIGKILL') {
    this.process?.child.kill(signal);
    return this.process?.ended;
  }
}
