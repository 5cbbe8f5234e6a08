import type { Detection, MotorEvent } from '@motorlife/criteria';
import { groupBy, type InputSummary, type Origin, type Settings } from '@motorlife/domain';
import { answersTo, parseHeading, readEvents, type BareAge, type EventRow, type Source } from '@motorlife/ingest';
import { refusal, type Message } from '@motorlife/messages';
import type { Log } from '../logs/open-logs.ts';
import { checkEventUnits } from './event-units.ts';

/** Where an event was written down. Both are null for one that a person entered. */
interface Placed {
  readonly origin: Origin | null;
  readonly line: number | null;
}
export type KnownEvent = Omit<EventRow, 'line'> & Pick<MotorEvent, 'moment'> & Placed;
export type PlacedEvent = MotorEvent & Placed;

const placeOf = ({ origin, line }: Placed) => ({ file: origin?.name ?? '', line: line ?? 0 });

/** The headers that an event's channel stands for: the one that is written so, or else those that answer to it. */
export function headersNamed(channel: string, headers: readonly string[]): string[] {
  return headers.includes(channel) ? [channel] : headers.filter((header) => answersTo(parseHeading(header), channel));
}

function columnsOf(motor: string, logs: readonly Log[]): string[] {
  const logsOfMotor = logs.filter((log) => (log.motor ?? motor) === motor);
  return [...new Set(logsOfMotor.flatMap(({ headers }) => headers))];
}

/** The lab's events, handed out to motors as the logs name them. A slip in a name must not pass for "no event". */
export class LabEvents {
  private readonly seenMotors = new Set<string>();
  private readonly rowsByMotor: ReadonlyMap<string, readonly KnownEvent[]>;

  constructor(
    private readonly rows: readonly KnownEvent[],
    readonly inputs: readonly InputSummary[] = [],
    readonly warnings: readonly Message[] = [],
    private readonly bareAges: readonly BareAge[] = [],
  ) {
    this.rowsByMotor = groupBy(rows, ({ motor }) => motor);
  }

  static async read(source: Source | undefined, settings: Settings): Promise<LabEvents> {
    if (!source) return new LabEvents([]);
    const { events, bareAges, input, warnings } = await readEvents(source, settings);
    const origin = { name: input.name, sha256: input.sha256 };
    const rows = events.map((event) => ({ ...event, origin }));
    return new LabEvents(rows, [input], warnings, bareAges);
  }

  /** A motor's events. It refuses one that names a channel which the motor's logs lack. */
  of(motor: string, logs: readonly Log[]): PlacedEvent[] {
    this.seenMotors.add(motor);
    return (this.rowsByMotor.get(motor) ?? []).map(({ channel, ...event }) => {
      if (channel === null) return { ...event, channels: null };
      const columns = columnsOf(motor, logs);
      const channels = headersNamed(channel, columns);
      if (channels.length === 0) throw refusal('event_channel_unknown', { ...placeOf(event), channel, columns });
      return { ...event, channels };
    });
  }

  /** Refuses ages that were taken for hours, and may be in the unit of these motors' logs. */
  checkUnits(motors: readonly { readonly detection: Detection; readonly logs: readonly Log[] }[]): void {
    const logsByMotor = new Map(motors.map(({ detection, logs }) => [detection.motor, logs]));
    checkEventUnits(this.bareAges, {
      columnsOf: (motor) => logsByMotor.get(motor)?.flatMap(({ plan }) => plan.columns) ?? [],
      longestHours: () => motors.reduce((longest, { detection }) => Math.max(longest, detection.loggedHours), 0),
    });
  }

  /** Refuses an event whose motor is in no log. To be called once all logs have been read. */
  checkAllUsed(): void {
    const stray = this.rows.find(({ motor }) => !this.seenMotors.has(motor));
    if (!stray) return;
    throw refusal('event_motor_unknown', { ...placeOf(stray), motor: stray.motor, motors: [...this.seenMotors] });
  }
}
