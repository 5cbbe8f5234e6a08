import type { Range } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { SAME_AGE, type Channel, type MotorEvent } from '../log/log.ts';

/** A motor's channels across all its files. */
export interface Sensors {
  /** How many samples have been read. */
  count: number;
  readonly all: Map<string, Sensor>;
  /** The name of the current file, its sensors, and the phase currents among them. */
  file: string;
  active: readonly Sensor[];
  currents: readonly Sensor[];
}

/** A `Range`, with the sensor of its column. */
export interface Limits {
  readonly sensor: Sensor;
  readonly min: number;
  readonly max: number;
}

/** In amperes. An idle phase may read this far below zero. */
const LEAST_SWING = 0.05;

function newSensor({ name, role, stress }: Channel, events: readonly MotorEvent[]) {
  const quantity = stress?.isTemperature ? 'temperature' : role;
  const highestOfRole: Partial<Record<Channel['role'], number>> = { temperature: 500, efficiency: 10 };
  return {
    name,
    role,
    /** A number outside these two is a fault. An efficiency of 1,000 % means that the column changed its scale. */
    lowest: quantity === 'temperature' ? -100 : -Number.MAX_VALUE,
    highest: highestOfRole[quantity] ?? Number.MAX_VALUE,
    /** The ages at which the lab has marked it as bad. */
    ignored: events
      .filter(({ event, channels }) => event === 'ignore' && (channels?.includes(name) ?? role !== 'condition'))
      .map(({ time, until }) => ({
        from: (time ?? 0) * 3600 - SAME_AGE,
        until: (until ?? Infinity) * 3600 + SAME_AGE,
      })),
    /** Its last reading, which stands over empty cells; NaN while it has none. */
    value: NaN,
    /** The number of the sample that gave that reading. */
    readAt: -1,
    isFaulty: false,
    isIgnored: false,
    faults: 0,
    firstFault: null as { file: string; line: number } | null,
    /** Its `Channel.slot` and `Channel.lineSlot` in the current file. The latter is -1 if it has none. */
    slot: 0,
    lineSlot: -1,
    /** The line of its last reading or fault, where a sample is gathered from several lines. */
    line: null as number | null,
  };
}

/** What is known of one channel of one motor. */
export type Sensor = ReturnType<typeof newSensor>;

export const newSensors = (): Sensors => ({ count: 0, all: new Map(), file: '', active: [], currents: [] });

export const withRole = ({ active }: Sensors, role: Channel['role']): Sensor[] =>
  active.filter((sensor) => sensor.role === role);

/** Goes on to the next file. A sensor that it lacks loses its reading. */
export function openSensors(
  sensors: Sensors,
  file: string,
  channels: readonly Channel[],
  events: readonly MotorEvent[],
): void {
  sensors.file = file;
  sensors.active = channels.map((channel) => {
    const key = `${channel.stress ? `stress ${channel.stress.column}` : channel.role} ${channel.name}`;
    const sensor = sensors.all.get(key) ?? newSensor(channel, events);
    sensors.all.set(key, sensor);
    sensor.slot = channel.slot;
    sensor.lineSlot = channel.lineSlot ?? -1;
    sensor.line = null;
    return sensor;
  });
  for (const sensor of sensors.all.values()) if (!sensors.active.includes(sensor)) sensor.value = NaN;
  sensors.currents = withRole(sensors, 'current');
}

export function readSensors(sensors: Sensors, values: Float64Array, at: number, age: number, line: number): void {
  sensors.count++;
  const { active, count } = sensors;
  for (let index = 0; index < active.length; index++) {
    const sensor = active[index]!;
    const value = values[at + sensor.slot]!;
    if (sensor.lineSlot >= 0 && !Number.isNaN(value)) sensor.line = values[at + sensor.lineSlot]!;
    if (sensor.ignored.length > 0) sensor.isIgnored = isIgnoredAt(sensor, age);
    if (sensor.isIgnored) {
      sensor.value = NaN;
    } else if (value >= sensor.lowest && value <= sensor.highest) {
      sensor.value = value;
      sensor.readAt = count;
      sensor.isFaulty = false;
    } else if (!Number.isNaN(value)) {
      sensor.value = NaN;
      sensor.isFaulty = true;
      sensor.faults++;
      sensor.firstFault ??= { file: sensors.file, line: sensor.line ?? line };
    }
  }
}

export const isIgnoredAt = ({ ignored }: Sensor, age: number): boolean =>
  ignored.some(({ from, until }) => age >= from && age <= until);

/** The start of the first mark that ignores a channel at `age` or later. */
export function nextIgnored({ active }: Sensors, age: number): number {
  let next = Infinity;
  for (const { ignored } of active) {
    for (const { from, until } of ignored) if (until >= age) next = Math.min(next, from);
  }
  return next;
}

export const limitsOf = ({ all }: Sensors, ranges: readonly Range[]): Limits[] =>
  ranges.map(({ column, min = -Infinity, max = Infinity }) => ({ sensor: all.get(`condition ${column}`)!, min, max }));

export function isWithin(limits: readonly Limits[]): boolean {
  for (let index = 0; index < limits.length; index++) {
    const { sensor, min, max } = limits[index]!;
    if (!(sensor.value >= min && sensor.value <= max)) return false;
  }
  return true;
}

/**
 * Whether the mean phase current is below the minimum. With no current known, the motor is taken to run.
 * It refuses three phases that swing below zero, since those are no RMS values.
 */
export function isIdle({ currents, file }: Sensors, minCurrent: number, line: number): boolean {
  let sum = 0;
  for (let index = 0; index < currents.length; index++) {
    const { value, name } = currents[index]!;
    if (value < -LEAST_SWING && value < -minCurrent && currents.length === 3) {
      throw refusal('instantaneous_current', { file, line, channel: name, value });
    }
    sum += Math.abs(value);
  }
  return sum < minCurrent * currents.length;
}
