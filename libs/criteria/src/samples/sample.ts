import { conditionsOf } from '@motorlife/domain';
import { channelsOf, type LogFile, type Motor } from '../log/log.ts';
import { newGauge, openGauge, readGauge } from './gauge.ts';
import { isIdle, isWithin, limitsOf, newSensors, openSensors, readSensors, type Limits } from './sensors.ts';

export const newSample = (motor: Motor) => ({
  motor,
  sensors: newSensors(),
  /** One for each condition, in the order of `conditionsOf`. */
  gauges: conditionsOf(motor.rules.failure_criteria).map((condition) => newGauge(condition, motor.rules)),
  /** Null before the first sample. */
  file: null as LogFile | null,
  line: 0,
  /** In seconds. It never falls. */
  age: 0,
  /** Whether it is within `runningWhen`. */
  isRunning: true,
  runningWhen: [] as readonly Limits[],
});

/** A motor's latest sample, as reducers see it. It is one object, which each sample overwrites. */
export type Sample = ReturnType<typeof newSample>;

export function openFile(sample: Sample, file: LogFile): void {
  const { motor, sensors } = sample;
  sample.file = file;
  const judged = channelsOf(file, motor.name).filter(({ role }) => role !== 'stress');
  openSensors(sensors, file.name, judged, motor.events);
  for (const gauge of sample.gauges) openGauge(gauge, sensors);
  sample.runningWhen = limitsOf(sensors, motor.rules.running_when);
}

/** Reads the open file's sample whose channels stand in `values` from `at` on. */
export function readSample(sample: Sample, line: number, age: number, values: Float64Array, at: number): void {
  const { sensors, gauges } = sample;
  sample.line = line;
  sample.age = age;
  readSensors(sensors, values, at, age, line);
  // Most criteria have no currents and no ranges, and for those the calls alone would take a twentieth of the time.
  const isUnloaded = sensors.currents.length > 0 && isIdle(sensors, sample.motor.rules.min_current, line);
  for (let index = 0; index < gauges.length; index++) readGauge(gauges[index]!, sensors.count, isUnloaded);
  sample.isRunning = sample.runningWhen.length === 0 || isWithin(sample.runningWhen);
}
