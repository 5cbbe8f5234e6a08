import { spellingKey } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import type { FactorCells } from '../log/log.ts';
import { isIgnoredAt, type Sensor } from '../samples/sensors.ts';
import type { LevelReader, Meter } from './levels.ts';

/** What loggers write for a channel that is open or out of range: a row of nines, or the end of a 16-bit integer. */
const CODES = new Set([
  999, 999.9, 999.99, 999.999, 9999, 9999.9, 9999.99, 32_767, 32_768, 65_535, 99_999, 99_999.9, 999_999, 9_999_999,
]);
const LEAST_CODE = 999;
const ALL_CODES_FROM = 99_999_999;

/** A speed may well pass through 999 or 9,999. A code comes out of nowhere. */
const isCode = (size: number, lastSize: number): boolean =>
  size >= LEAST_CODE && size > 2 * lastSize && (size >= ALL_CODES_FROM || CODES.has(size));

/** A sensor's reading at each sample, by the rules of `readSensors`, which is too slow for every sample of a log. */
function holdReadings(sensor: Sensor, ages: Float64Array, cells: Float64Array): void {
  const { lowest, highest } = sensor;
  const mayBeIgnored = sensor.ignored.length > 0;
  let reading = sensor.value;
  for (let index = 0; index < ages.length; index++) {
    const cell = cells[index]!;
    if (mayBeIgnored && isIgnoredAt(sensor, ages[index]!)) reading = NaN;
    else if (cell >= lowest && cell <= highest) reading = cell;
    else if (!Number.isNaN(cell)) reading = NaN;
    cells[index] = reading;
  }
  sensor.value = reading;
}

function keepHighest(levels: Float64Array, others: Float64Array): Float64Array {
  for (let index = 0; index < levels.length; index++) {
    if (others[index]! > levels[index]! || Number.isNaN(levels[index])) levels[index] = others[index]!;
  }
  return levels;
}

function dropCodes(meter: Meter, levels: Float64Array): void {
  let { lastSize } = meter;
  const { scale } = meter;
  for (let index = 0; index < levels.length; index++) {
    const size = Math.abs(levels[index]!);
    if (isCode(size, lastSize)) levels[index] = NaN;
    else if (!Number.isNaN(size)) lastSize = size;
    levels[index]! *= scale;
  }
  meter.lastSize = lastSize;
}

/**
 * Each stress's levels at some samples of the open file. NaN is no reading.
 * @param cellsOf what a sensor, or a factor's meter, had in those samples. It is overwritten.
 */
export function levelsAt(
  { meters }: LevelReader,
  ages: Float64Array,
  cellsOf: (source: Sensor | Meter) => Float64Array,
) {
  return meters.map((meter) => {
    if (meter.index >= 0) return cellsOf(meter);
    if (meter.sensors.length === 0) return ages.map(() => NaN);
    const readings = meter.sensors.map(cellsOf);
    for (const [index, sensor] of meter.sensors.entries()) holdReadings(sensor, ages, readings[index]!);
    const levels = readings.reduce(keepHighest);
    if (!meter.stress.isTemperature) dropCodes(meter, levels);
    return levels;
  });
}

/** More values than this are readings. */
const MOST_FACTOR_VALUES = 50;

/** A factor's value stands over empty cells, as a reading does. */
export function factorLevelOf(meter: Meter, cells: FactorCells, motor: string): number {
  const cell = cells[meter.index] ?? null;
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
