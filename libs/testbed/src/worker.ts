import { motorlife } from './server.ts';
import { until } from './until.ts';

/** A `motorlife worker` of our own. */
export class TestWorker {
  process: ReturnType<typeof motorlife> | undefined;

  constructor(
    private readonly environment: Readonly<Record<string, string>>,
    private readonly flags: readonly string[],
  ) {}

  async start(): Promise<this> {
    const { child, output } = (this.process = motorlife(['worker', ...this.flags], this.environment));
    await until('the worker', () => {
      if (child.exitCode !== null) throw new Error(`worker ended: ${output.stderr}`);
      return output.stdout !== '';
    });
    return this;
  }

  async kill(signal: NodeJS.Signals = 'SIGKILL') {
    this.process?.child.kill(signal);
    return this.process?.ended;
  }
}
