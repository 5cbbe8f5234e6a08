import { execFileSync, spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { until } from './until.ts';

export type Environment = Readonly<Record<string, string>>;

/** Starts the built command. It never sees the developer's own database or server. */
export function motorlife(args: readonly string[], environment: Environment = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(DATABASE_URL|MOTORLIFE_)/.test(name));
  const env = { ...Object.fromEntries(inherited), MOTORLIFE_LOG_LEVEL: 'warn', ...environment };
  const child = spawn(process.execPath, ['dist/motorlife.js', ...args], { env });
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
