import type { Range } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { SAME_AGE } from '../log/log.ts';
import type { Channel, MotorEvent } from '../log/log.ts';

/** What is known of one channel of one motor. */
export class Sensor {
  /** Its last reading, which stands over empty cells; NaN while it has none. */
  value = NaN;
  /** The number of the sample that gave that reading. */
  readAt = -1;
  faulty = false;
  /** Whether the lab has marked it as bad at this age. */
  isIgnored = false;
  faults = 0;
  firstFault: { file: string; line: number } | null = null;
  slot = 0;
  lineSlot = -1;
  /** The line of its last reading or fault, if that is not simply the sample's. */
  ownLine: number | null = null;
  readonly name: string;
  readonly role: Channel['role'];
  /** Outside these, a number is a fault. An efficiency of 1,000 % means that the column changed its scale. */
  readonly lowest: number;
  readonly highest: number;
  readonly ignored: readonly { from: number; until: number }[];

  constructor({ name, role }: Channel, events: readonly MotorEvent[]) {
    this.name = name;
    this.role = role;
    this.lowest = role === 'temperature' ? -100 : -Number.MAX_VALUE;
    this.highest = role === 'temperature' ? 500 : role === 'efficiency' ? 10 : Number.MAX_VALUE;
    this.ignored = events
      .filter(({ event, channels }) => event === 'ignore' && (channels?.includes(name) ?? role !== 'condition'))
      .map(({ time, until }) => ({
        from: (time ?? 0) * 3600 - SAME_AGE,
        until: (until ?? Infinity) * 3600 + SAME_AGE,
      }));
  }
}

/** An idle phase may read a little below zero. */
const LEAST_SWING = 0.05;

/** A motor's channels across all its files. */
export class Sensors {
  /** How many samples have been read. */
  count = 0;
  readonly all = new Map<string, Sensor>();
  /** Those of the file that is being read. */
  active: Sensor[] = [];
  private currents: Sensor[] = [];
  private file = '';
  private readonly events: readonly MotorEvent[];
  private readonly minCurrent: number;

  constructor(events: readonly MotorEvent[], minCurrent: number) {
    this.events = events;
    this.minCurrent = minCurrent;
  }

  open(file: string, channels: readonly Channel[]): void {
    this.file = file;
    this.active = channels.map((channel) => {
      const key = `${channel.role} ${channel.name}`;
      const sensor = this.all.get(key) ?? new Sensor(channel, this.events);
      this.all.set(key, sensor);
      sensor.slot = channel.slot;
      sensor.lineSlot = channel.lineSlot ?? -1;
      sensor.ownLine = null;
      return sensor;
    });
    for (const sensor of this.all.values()) if (!this.active.includes(sensor)) sensor.value = NaN;
    this.currents = this.withRole('current');
  }

  withRole(role: Channel['role']): Sensor[] {
    return this.active.filter((sensor) => sensor.role === role);
  }

  ofColumn(column: Range['column']): Sensor {
    return this.all.get(`condition ${column}`)!;
  }

  /** The first age, from `age` on, at which a channel is ignored. */
  nextIgnored(age: number): number {
    let next = Infinity;
    for (const { ignored } of this.active)
      for (const { from, until } of ignored) if (until >= age) next = Math.min(next, from);
    return next;
  }

  /** A test of whether the standing values lie in all the ranges. */
  within(ranges: readonly Range[]): (() => boolean) | null {
    const limits = ranges.map(({ column, min = -Infinity, max = Infinity }) => ({
      sensor: this.ofColumn(column),
      min,
      max,
    }));
    return ranges.length === 0
      ? null
      : () => limits.every(({ sensor, min, max }) => sensor.value >= min && sensor.value <= max);
  }

  read(values: Float64Array, at: number, age: number, line: number): void {
    const { active } = this;
    const count = ++this.count;
    for (let index = 0; index < active.length; index++) {
      const sensor = active[index]!;
      const value = values[at + sensor.slot]!;
      if (sensor.lineSlot >= 0 && !Number.isNaN(value)) sensor.ownLine = values[at + sensor.lineSlot]!;
      if (sensor.ignored.length > 0) {
        sensor.isIgnored = sensor.ignored.some(({ from, until }) => age >= from && age <= until);
      }
      if (sensor.isIgnored) {
        sensor.value = NaN;
      } else if (value >= sensor.lowest && value <= sensor.highest) {
        sensor.value = value;
        sensor.readAt = count;
        sensor.faulty = false;
      } else if (!Number.isNaN(value)) {
        sensor.value = NaN;
        sensor.faulty = true;
        sensor.faults++;
        sensor.firstFault ??= { file: this.file, line: sensor.ownLine ?? line };
      }
    }
  }

  /** Whether the mean phase current is below the minimum. With no current known, the motor is taken to run. */
  isIdle(line: number): boolean {
    const { currents } = this;
    let sum = 0;
    for (let index = 0; index < currents.length; index++) {
      const { value, name } = currents[index]!;
      if (value < -LEAST_SWING && value < -this.minCurrent && currents.length === 3) {
        throw refusal('instantaneous_current', { file: this.file, line, channel: name, value });
      }
      sum += Math.abs(value);
    }
    return sum < this.minCurrent * currents.length;
  }
}
