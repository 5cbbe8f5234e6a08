import { convertLevel, type StressSource } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { factorsOf, stressChannelsOf, type LogFile, type Motor } from '../log/log.ts';
import { newPace, type Pace } from '../samples/pace.ts';
import { newSensors, openSensors, type Sensor, type Sensors } from '../samples/sensors.ts';

/** A stress that a motor's logs have, as the first file that has it gives it. */
export interface LoggedStress extends StressSource {
  readonly file: string;
  /** For a factor, its values so far. Its level is a position in this list. */
  readonly values?: string[];
}

/** Reads one stress from the open file. */
export interface Meter {
  readonly stress: LoggedStress;
  /** Of several, the highest counts. */
  sensors: readonly Sensor[];
  /** Brings the file's numbers into the stress's unit. Temperatures stay in °C. */
  scale: number;
  /** For a factor: its key among the cells, or -1 if the file lacks it, and its latest cell with that one's level. */
  index: number;
  cell: string | null;
  level: number;
}

/** What a sensor has read so far, by which its next cell is judged. */
export interface Trail {
  readonly pace: Pace;
  samples: number;
  /** The last number that was taken for a reading. */
  lastTrue: number;
}

/** Follows the level of each of a motor's stresses. Its sensors are its own, so they have no say in the judging. */
export interface LevelReader {
  readonly motor: string;
  readonly sensors: Sensors;
  readonly trails: Map<Sensor, Trail>;
  readonly meters: readonly Meter[];
}

export function stressesIn(file: LogFile, motor: string): LoggedStress[] {
  const sources = stressChannelsOf(file, motor).map(({ stress }) => stress!);
  const words = { isTemperature: false, writtenIn: null, unit: null };
  const factors = factorsOf(file, motor).map(({ column }) => ({ column, ...words, values: [] }));
  return [
    ...new Map([...sources, ...factors].map((source) => [source.column, { ...source, file: file.name }])).values(),
  ];
}

export const newLevelReader = (motor: string, stresses: readonly LoggedStress[]): LevelReader => ({
  motor,
  sensors: newSensors(),
  trails: new Map(),
  meters: stresses.map((stress) => ({ stress, sensors: [], scale: 1, index: -1, cell: null, level: NaN })),
});

function scaleOf(stress: LoggedStress, { isTemperature, writtenIn }: StressSource, file: string): number {
  const { column, unit } = stress;
  if (isTemperature === stress.isTemperature && (isTemperature || writtenIn === unit)) return 1;
  const mayConvert = isTemperature === stress.isTemperature && writtenIn !== null && unit !== null;
  const scale = mayConvert ? convertLevel(1, writtenIn, unit) : NaN;
  if (!Number.isNaN(scale)) return scale;
  throw refusal('level_units_differ', { column, file, unit: writtenIn, other: stress.file, other_unit: unit });
}

/** Goes on to the next file. A stress that it lacks has no reading there. */
export function openLevels({ sensors, trails, meters }: LevelReader, file: LogFile, motor: Motor): void {
  const channels = stressChannelsOf(file, motor.name);
  openSensors(sensors, file.name, channels, motor.events);
  for (const sensor of sensors.active) {
    if (!trails.has(sensor)) trails.set(sensor, { pace: newPace(), samples: 0, lastTrue: 0 });
  }
  for (const meter of meters) {
    const own = [...channels.keys()].filter((index) => channels[index]!.stress!.column === meter.stress.column);
    meter.sensors = own.map((index) => sensors.active[index]!);
    meter.index = factorsOf(file, motor.name).find(({ column }) => column === meter.stress.column)?.index ?? -1;
    if (own.length > 0) meter.scale = scaleOf(meter.stress, channels[own[0]!]!.stress!, file.name);
  }
}
