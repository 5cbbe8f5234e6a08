import type { MotorEvent } from '@motorlife/criteria';
import type { InputSummary, Origin, Settings } from '@motorlife/domain';
import { answersTo, parseHeading, readEvents } from '@motorlife/ingest';
import type { EventRow, Source } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Log } from '../logs/open-logs.ts';

/** Where an event was written down. Both are null for one that a person entered. */
interface Placed {
  readonly origin: Origin | null;
  readonly line: number | null;
}
export type KnownEvent = Omit<EventRow, 'line'> & Pick<MotorEvent, 'moment'> & Placed;
export type PlacedEvent = MotorEvent & Placed;

const placeOf = ({ origin, line }: Placed) => ({ file: origin?.name ?? '', line: line ?? 0 });

export function headersNamed(channel: string, headers: readonly string[]): string[] {
  return headers.includes(channel) ? [channel] : headers.filter((header) => answersTo(parseHeading(header), channel));
}

/** The lab's events, handed out to motors as the logs name them. A slip in a name must not pass for "no event". */
export class LabEvents {
  readonly inputs: readonly InputSummary[];
  readonly warnings: readonly Message[];
  private readonly rows: readonly KnownEvent[];
  private readonly seen = new Set<string>();

  constructor(rows: readonly KnownEvent[], inputs: readonly InputSummary[] = [], warnings: readonly Message[] = []) {
    [this.rows, this.inputs, this.warnings] = [rows, inputs, warnings];
  }

  static async read(source: Source | undefined, settings: Settings): Promise<LabEvents | null> {
    if (!source) return null;
    const { events, input, warnings } = await readEvents(source, settings);
    const origin = { name: input.name, sha256: input.sha256 };
    return new LabEvents(
      events.map((event) => ({ ...event, origin })),
      [input],
      warnings,
    );
  }

  of(motor: string, logs: readonly Log[]): PlacedEvent[] {
    this.seen.add(motor);
    const rows = this.rows.filter((row) => row.motor === motor);
    if (rows.length === 0) return [];
    const columns = [
      ...new Set(logs.filter((log) => (log.motor ?? motor) === motor).flatMap(({ headers }) => headers)),
    ];
    return rows.map(({ channel, ...event }) => {
      const channels = channel === null ? null : headersNamed(channel, columns);
      if (channels?.length === 0)
        throw refusal('event_channel_unknown', { ...placeOf(event), channel: channel!, columns });
      return { ...event, channels };
    });
  }

  /** To be called once all logs have been read. */
  checkAllUsed(): void {
    const stray = this.rows.find(({ motor }) => !this.seen.has(motor));
    if (!stray) return;
    throw refusal('event_motor_unknown', {
      ...placeOf(stray),
      motor: stray.motor,
      motors: [...this.seen],
    });
  }
}
