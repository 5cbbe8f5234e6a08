import type { InputSummary, Settings } from '@motorlife/analysis';
import type { MotorEvent } from '@motorlife/criteria';
import { answersTo, parseHeading, readEvents } from '@motorlife/ingest';
import type { EventRow, Source } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Log } from './open-logs.ts';

export interface PlacedEvent extends MotorEvent {
  readonly line: number;
}

function headersNamed(channel: string, headers: readonly string[]): string[] {
  return headers.includes(channel) ? [channel] : headers.filter((header) => answersTo(parseHeading(header), channel));
}

/** The lab's events, handed out to motors as the logs name them. A slip in a name must not pass for "no event". */
export class LabEvents {
  readonly input: InputSummary;
  readonly warnings: readonly Message[];
  private readonly rows: readonly EventRow[];
  private readonly seen = new Set<string>();

  private constructor({ events, input, warnings }: Awaited<ReturnType<typeof readEvents>>) {
    [this.rows, this.input, this.warnings] = [events, input, warnings];
  }

  static async read(source: Source | undefined, settings: Settings): Promise<LabEvents | null> {
    return source ? new LabEvents(await readEvents(source, settings)) : null;
  }

  of(motor: string, logs: readonly Log[]): PlacedEvent[] {
    this.seen.add(motor);
    const rows = this.rows.filter((row) => row.motor === motor);
    if (rows.length === 0) return [];
    const columns = [
      ...new Set(logs.filter((log) => (log.motor ?? motor) === motor).flatMap(({ headers }) => headers)),
    ];
    return rows.map(({ channel, line, ...event }) => {
      const channels = channel === null ? null : headersNamed(channel, columns);
      if (channels?.length === 0)
        throw refusal('event_channel_unknown', { file: this.input.name, line, channel: channel!, columns });
      return { ...event, line, channels };
    });
  }

  /** To be called once all logs have been read. */
  checkAllUsed(): void {
    const stray = this.rows.find(({ motor }) => !this.seen.has(motor));
    if (!stray) return;
    throw refusal('event_motor_unknown', {
      file: this.input.name,
      line: stray.line,
      motor: stray.motor,
      motors: [...this.seen],
    });
  }
}
