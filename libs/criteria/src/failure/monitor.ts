import { SAME_AGE, type LogFile } from '../log/log.ts';
import type { Gauge } from '../samples/gauge.ts';
import type { Sample } from '../samples/sample.ts';
import type { Sensor } from '../samples/sensors.ts';

/** An unbroken run of samples at which a condition is above its threshold. */
export interface Stretch {
  readonly start: number;
  /** `open` until it has lasted the hold, or can no longer do so. */
  state: 'open' | 'held' | 'broken';
  readings: number;
  /** The sensor that gave its latest value. */
  sensor: Sensor;
  /** Whether a reading under the threshold ended it. */
  fellBack: boolean;
}

/** 453.15 K must not pass 180 °C by the rounding of its conversion. */
const ROUNDING = 1e-9;

export const newMonitor = (gauge: Gauge) => ({
  gauge,
  limit: gauge.condition.threshold + ROUNDING * Math.abs(gauge.condition.threshold),
  stretch: null as Stretch | null,
  /** The last fresh value, and where it was read. `sample` is that sample's number. */
  last: { age: 0, value: NaN, sensor: null as Sensor | null, file: null as LogFile | null, line: 0, sample: 0 },
  /** The age at the last sample that could be judged; NaN if none could. */
  judgedAge: NaN,
  /** Times without a reading that were over a tenth of the age so far. They are few, as each needs more age. */
  gaps: [] as { from: number; until: number }[],
  /** Open stretches that ended in a sensor fault. They count if that sensor never reads again, as when it has burnt. */
  interrupted: [] as { stretch: Stretch; sensor: Sensor }[],
});

/** Follows one condition through a motor's samples. */
export type Monitor = ReturnType<typeof newMonitor>;

/** Judges the gauge's value at this sample, and says whether a stretch began. */
export function updateMonitor(monitor: Monitor, sample: Sample): boolean {
  const { gauge, stretch } = monitor;
  const { age } = sample;
  const { count } = sample.sensors;
  if (gauge.freshAt === count) noteFreshValue(monitor, sample);
  if (gauge.isJudged) monitor.judgedAge = age;
  if (monitor.interrupted.length > 0) breakInterrupted(monitor, count);

  const isAbove = gauge.isJudged && gauge.value > monitor.limit;
  if (stretch !== null) {
    if (isAbove) extendStretch(monitor, stretch, count, age);
    else endStretch(monitor, stretch);
    return false;
  }
  if (isAbove) {
    const state = gauge.condition.hold > 0 ? 'open' : 'held';
    monitor.stretch = { start: age, state, readings: 1, sensor: gauge.sensor!, fellBack: false };
  }
  return isAbove;
}

function noteFreshValue({ gauge, last, gaps }: Monitor, { age, file, line, sensors }: Sample): void {
  if (sensors.count > last.sample + 1 && age - last.age > age / 10) gaps.push({ from: last.age, until: age });
  last.age = age;
  last.value = gauge.value;
  last.sensor = gauge.sensor;
  last.file = file;
  last.line = gauge.sensor!.line ?? line;
  last.sample = sensors.count;
}

function extendStretch({ gauge, limit }: Monitor, stretch: Stretch, count: number, age: number): void {
  const { measure } = gauge;
  stretch.sensor = gauge.sensor!;
  // A new reading of a cool sensor says nothing of a hot one that is sampled more slowly.
  const isOfAllSensors = measure === 'phases' || measure === 'drop';
  const confirms = ({ readAt, value }: Sensor) =>
    readAt === count && (isOfAllSensors || (measure === 'largest' ? Math.abs(value) : value) > limit);
  if (!gauge.sensors.some(confirms)) return;
  stretch.readings++;
  if (age - stretch.start >= gauge.condition.hold - SAME_AGE) stretch.state = 'held';
}

function endStretch(monitor: Monitor, stretch: Stretch): void {
  const { gauge } = monitor;
  const sensor = gauge.measure === 'phases' ? gauge.sensors.find(({ isFaulty }) => isFaulty) : stretch.sensor;
  monitor.stretch = null;
  stretch.fellBack = gauge.isJudged && !Number.isNaN(sensor?.value);
  if (stretch.state !== 'open') return;
  if (sensor?.isFaulty) monitor.interrupted.push({ stretch, sensor });
  else stretch.state = 'broken';
}

/** Breaks the interrupted stretches whose sensors read again at this sample. */
function breakInterrupted(monitor: Monitor, count: number): void {
  const recovered = monitor.interrupted.filter(({ sensor }) => sensor.readAt === count);
  if (recovered.length === 0) return;
  for (const { stretch } of recovered) stretch.state = 'broken';
  monitor.interrupted = monitor.interrupted.filter(({ stretch }) => stretch.state === 'open');
}
