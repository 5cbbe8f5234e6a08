import { spellingKey } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import type { FactorCells } from '../log/log.ts';
import { hasDroppedOut, isInStep, mayBeSetPoint, noteReading, noteRun } from '../samples/pace.ts';
import { isIgnoredAt, type Sensor } from '../samples/sensors.ts';
import { endOfPlainRun, isCode, isFalseTemperature } from './false-readings.ts';
import type { LevelReader, Meter, Trail } from './levels.ts';

/** A sensor's reading at each sample, by the rules of `readSensors`, which is too slow for every sample of a log. */
function holdReadings(sensor: Sensor, trail: Trail, { stress, scale }: Meter, ages: Float64Array, cells: Float64Array) {
  const { lowest, highest } = sensor;
  const { pace } = trail;
  const mayBeIgnored = sensor.ignored.length > 0;
  const { isTemperature } = stress;
  const firstSample = trail.samples;
  let { lastTrue } = trail;
  let reading = sensor.value;
  for (let index = 0; index < ages.length; index++) {
    const mayRun = !mayBeIgnored && isInStep(pace, firstSample + index);
    const end = mayRun ? endOfPlainRun(cells, index, lastTrue, sensor, isTemperature) : index;
    if (end > index) {
      lastTrue = cells[end - 1]!;
      reading = lastTrue * scale;
      noteRun(pace, lastTrue, ages[end - 1]!, firstSample + end - 1);
      if (scale !== 1) for (let at = index; at < end; at++) cells[at]! *= scale;
      index = end - 1;
      continue;
    }
    const cell = cells[index]!;
    const age = ages[index]!;
    const sample = firstSample + index;
    if (mayBeIgnored && isIgnoredAt(sensor, age)) {
      reading = NaN;
    } else if (Number.isNaN(cell)) {
      if (hasDroppedOut(pace, age, sample)) reading = NaN;
    } else if (cell < lowest || cell > highest || isCode(cell, lastTrue)) {
      reading = NaN;
    } else if (isTemperature && isFalseTemperature(cell, mayBeSetPoint(pace, sample) ? NaN : pace.value)) {
      reading = NaN;
    } else {
      lastTrue = cell;
      reading = cell * scale;
    }
    if (!Number.isNaN(cell)) noteReading(pace, cell >= lowest && cell <= highest ? cell : lastTrue, age, sample);
    cells[index] = reading;
  }
  sensor.value = reading;
  trail.lastTrue = lastTrue;
  trail.samples += ages.length;
}

function keepHighest(levels: Float64Array, others: Float64Array): Float64Array {
  for (let index = 0; index < levels.length; index++) {
    if (others[index]! > levels[index]! || Number.isNaN(levels[index])) levels[index] = others[index]!;
  }
  return levels;
}

/**
 * Each stress's levels at some samples of the open file. NaN is no reading.
 * @param cellsOf what a sensor, or a factor's meter, had in those samples. It is overwritten.
 */
export function levelsAt(
  { meters, trails }: LevelReader,
  ages: Float64Array,
  cellsOf: (source: Sensor | Meter) => Float64Array,
) {
  return meters.map((meter) => {
    if (meter.index >= 0) return cellsOf(meter);
    if (meter.sensors.length === 0) return ages.map(() => NaN);
    const readings = meter.sensors.map(cellsOf);
    for (const [index, sensor] of meter.sensors.entries()) {
      holdReadings(sensor, trails.get(sensor)!, meter, ages, readings[index]!);
    }
    return readings.reduce(keepHighest);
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
