import { LongCommand, type Environment } from './command.ts';

/** A `motorlife worker` of our own. */
export class TestWorker extends LongCommand {
  constructor(
    private readonly environment: Environment,
    private readonly flags: readonly string[],
  ) {
    super();
  }

  async start(): Promise<this> {
    await this.launch(['worker', ...this.flags], this.environment, /./);
    return this;
  }
}
