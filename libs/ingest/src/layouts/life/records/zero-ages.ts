import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';

/** A row that failed at age 0. */
interface Arrival {
  readonly line: number;
  readonly motor: string | null;
  readonly units: number;
  readonly mode: string | null;
  readonly group: string | null;
}

const NAMED_ROWS = 20;

/** Gathers the rows of age 0, which no fit can take. A verdict still counts the failed ones, so none may be lost. */
export class ZeroAges {
  private readonly named: Arrival[] = [];
  /** The failed rows past the named ones, summed for each mode and group. */
  private readonly summed = new Map<string, Arrival>();
  private readonly suspended = { line: 0, rows: 0 };

  addFailed(arrival: Arrival): void {
    if (this.named.length < NAMED_ROWS) {
      this.named.push(arrival);
      return;
    }
    const key = JSON.stringify([arrival.mode, arrival.group]);
    const earlier = this.summed.get(key);
    this.summed.set(key, earlier ? { ...earlier, motor: null, units: earlier.units + arrival.units } : arrival);
  }

  addSuspended(line: number): void {
    if (this.suspended.rows === 0) this.suspended.line = line;
    this.suspended.rows++;
  }

  warnings(file: string): Message[] {
    const failed = [...this.named, ...this.summed.values()];
    return [
      ...failed.map((arrival) => message('dead_on_arrival', { file, channel: null, ...arrival })),
      ...(this.suspended.rows > 0 ? [message('zero_age', { file, ...this.suspended })] : []),
    ];
  }
}
