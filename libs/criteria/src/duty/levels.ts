import { convertLevel, spellingKey, type StressSource } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { factorsOf, stressChannelsOf, type FactorCells, type LogFile, type Motor } from '../log/log.ts';
import { newSensors, openSensors, type Sensor, type Sensors } from '../samples/sensors.ts';

/** A stress that a motor's logs have, as the first file that has it gives it. */
export interface LoggedStress extends StressSource {
  readonly file: string;
  /** For a factor, its values so far. Its level is a position in this list. */
  readonly values?: string[];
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
  /** For a factor: its key among the cells, or -1 if the file lacks it, and its latest cell with that one's level. */
  index: number;
  cell: string | null;
  level: number;
}

/** Follows the level of each of a motor's stresses. Its sensors are its own, so they have no say in the judging. */
export interface LevelReader {
  readonly motor: string;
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
  const words = { isTemperature: false, writtenIn: null, unit: null };
  const factors = factorsOf(file, motor).map(({ column }) => ({ column, ...words, values: [] }));
  return [
    ...new Map([...sources, ...factors].map((source) => [source.column, { ...source, file: file.name }])).values(),
  ];
}

export const newLevelReader = (motor: string, stresses: readonly LoggedStress[]): LevelReader => ({
  motor,
  sensors: newSensors(),
  meters: stresses.map((stress) => ({ stress, sensors: [], scale: 1, lastSize: 0, index: -1, cell: null, level: NaN })),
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
    meter.index = factorsOf(file, motor.name).find(({ column }) => column === meter.stress.column)?.index ?? -1;
    if (own.length > 0) meter.scale = scaleOf(meter.stress, channels[own[0]!]!.stress!, file.name);
  }
}

function amountOf(meter: Meter): number {
  let level = NaN;
  for (let sensor = 0; sensor < meter.sensors.length; sensor++) {
    const { value } = meter.sensors[sensor]!;
    if (value > level || Number.isNaN(level)) level = value;
  }
  const size = Math.abs(level);
  if (Number.isNaN(size) || isCode(size, meter.lastSize)) return NaN;
  meter.lastSize = size;
  return level * meter.scale;
}

/** More values than this are readings. */
const MOST_FACTOR_VALUES = 50;

/** A factor's value stands over empty cells, as a reading does. */
function factorLevelOf(meter: Meter, cell: string | null, motor: string): number {
  if (cell === null || cell === meter.cell) return meter.level;
  const { column, values = [] } = meter.stress;
  meter.cell = cell;
  meter.level = values.findIndex((value) => spellingKey(value) === spellingKey(cell));
  if (meter.level >= 0) return meter.level;
  if (values.length === MOST_FACTOR_VALUES)
    throw refusal('factor_keeps_changing', { motor, column, limit: values.length });
  meter.level = values.length;
  values.push(cell);
  return meter.level;
}

/** Writes each stress's level into `levels`, from `to` on, once the sensors have read a sample. NaN is no reading. */
export function readLevels({ motor, meters }: LevelReader, cells: FactorCells, levels: Float64Array, to: number): void {
  for (let place = 0; place < meters.length; place++) {
    const meter = meters[place]!;
    levels[to + place] = meter.index < 0 ? amountOf(meter) : factorLevelOf(meter, cells[meter.index] ?? null, motor);
  }
}
