/** Ending a thread costs the start of another. In this time a small task ends, and a page that reloads asks again. */
const GRACE_MS = 1000;

/** A task under way, which is stopped once nobody waits for it. */
export class Computation<Output> {
  readonly output: Promise<Output>;
  private readonly controller = new AbortController();
  private waiting = 0;
  private stopping: NodeJS.Timeout | undefined;

  constructor(start: (signal: AbortSignal) => Promise<Output>) {
    this.output = start(this.controller.signal);
  }

  get isStopped(): boolean {
    return this.controller.signal.aborted;
  }

  /** Keeps it going for as long as `signal` has not aborted. The promise is that of the task, whoever has left. */
  join(signal: AbortSignal): Promise<Output> {
    clearTimeout(this.stopping);
    this.waiting++;
    const leave = () => {
      this.waiting--;
      if (this.waiting === 0) this.stopping = setTimeout(() => this.controller.abort(), GRACE_MS).unref();
    };
    signal.addEventListener('abort', leave);
    return this.output.finally(() => signal.removeEventListener('abort', leave));
  }
}
