import { convertLevel, type StressSource } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { stressChannelsOf, type LogFile, type Motor } from '../log/log.ts';
import { newSensors, openSensors, readSensors, type Sensor, type Sensors } from '../samples/sensors.ts';

/** A stress that a motor's logs have, as the first file that has it gives it. */
export interface LoggedStress extends StressSource {
  readonly file: string;
}

/** Reads one stress from the open file. */
interface Meter {
  readonly stress: LoggedStress;
  /** Of several, the highest counts. */
  sensors: readonly Sensor[];
  /** Brings the file's numbers into the stress's unit. Temperatures stay in °C. */
  scale: number;
  /** The size of the last number that was taken for a reading. */
  lastSize: number;
}

/** Follows the level of each of a motor's stresses. Its sensors are its own, so they have no say in the judging. */
export interface LevelReader {
  readonly sensors: Sensors;
  readonly meters: readonly Meter[];
}

/** What loggers write for a channel that is open or out of range: a row of nines, or the end of a 16-bit integer. */
const CODES = new Set([
  999, 999.9, 999.99, 999.999, 9999, 9999.9, 9999.99, 32_767, 32_768, 65_535, 99_999, 99_999.9, 999_999, 9_999_999,
]);
const LEAST_CODE = 999;
const ALL_CODES_FROM = 99_999_999;

/** A speed may well pass through 999 or 9,999. A code comes out of nowhere. */
const isCode = (size: number, lastSize: number): boolean =>
  size >= LEAST_CODE && size > 2 * lastSize && (size >= ALL_CODES_FROM || CODES.has(size));

export function stressesIn(file: LogFile, motor: string): LoggedStress[] {
  const sources = stressChannelsOf(file, motor).map(({ stress }) => stress!);
  return [...new Map(sources.map((source) => [source.column, { ...source, file: file.name }])).values()];
}

export const newLevelReader = (stresses: readonly LoggedStress[]): LevelReader => ({
  sensors: newSensors(),
  meters: stresses.map((stress) => ({ stress, sensors: [], scale: 1, lastSize: 0 })),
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
export function openLevels({ sensors, meters }: LevelReader, file: LogFile, motor: Motor): void {
  const channels = stressChannelsOf(file, motor.name);
  openSensors(sensors, file.name, channels, motor.events);
  for (const meter of meters) {
    const own = [...channels.keys()].filter((index) => channels[index]!.stress!.column === meter.stress.column);
    meter.sensors = own.map((index) => sensors.active[index]!);
    if (own.length > 0) meter.scale = scaleOf(meter.stress, channels[own[0]!]!.stress!, file.name);
  }
}

/** Writes each stress's level at a sample into `levels`, from `to` on. NaN stands for no reading. */
export function readLevels(
  { sensors, meters }: LevelReader,
  age: number,
  values: Float64Array,
  at: number,
  levels: Float64Array,
  to: number,
): void {
  readSensors(sensors, values, at, age, 0);
  for (let index = 0; index < meters.length; index++) {
    const meter = meters[index]!;
    let level = NaN;
    for (let sensor = 0; sensor < meter.sensors.length; sensor++) {
      const { value } = meter.sensors[sensor]!;
      if (value > level || Number.isNaN(level)) level = value;
    }
    const size = Math.abs(level);
    if (isCode(size, meter.lastSize)) level = NaN;
    else if (size >= 0) meter.lastSize = size;
    levels[to + index] = level * meter.scale;
  }
}
