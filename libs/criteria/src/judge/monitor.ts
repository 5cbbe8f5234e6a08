import type { Condition } from '@motorlife/domain';
import { SAME_AGE } from '../log/log.ts';
import type { LogFile, Rules } from '../log/log.ts';
import type { Sensor, Sensors } from './sensors.ts';
import { Thinner } from './thinner.ts';

/** An unbroken run of samples at which a condition is above its threshold. */
export interface Stretch {
  readonly start: number;
  /** `open` until it has lasted the hold, or can no longer do so. `cut_short` counts as held. */
  state: 'open' | 'held' | 'cut_short' | 'broken';
  readings: number;
  /** Whether a reading under the threshold ended it. */
  fellBack: boolean;
}

/** 453.15 K must not pass 180 °C by the rounding of its conversion. */
const ROUNDING = 1e-9;
const [HIGHEST, LARGEST, PHASES, DROP] = [0, 1, 2, 3];

/** Follows one condition through a motor's samples. */
export class Monitor {
  readonly condition: Condition;
  stretch: Stretch | null = null;
  /** The value compared at this sample, or NaN, and the sensor that gave it. */
  value = NaN;
  sensor: Sensor | null = null;
  /** The last fresh value, and where it was read. */
  readonly last = {
    age: 0,
    value: NaN,
    sensor: null as Sensor | null,
    file: null as LogFile | null,
    line: 0,
    sample: 0,
  };
  /** Whether this sample could be judged. */
  isJudged = false;
  /** The age at the last sample that could be judged; NaN if none could. */
  judgedAge = NaN;
  /** Times without a reading that may come to over a tenth of the motor's age. They are few, as each needs more age. */
  readonly gaps: [from: number, to: number][] = [];
  channels: Sensor[] = [];
  readonly thinner: Thinner | null;
  private measure = HIGHEST;
  private inRange: (() => boolean) | null = null;
  /** Stretches whose sensor has failed. They count if it never reads again. */
  private burnt: { stretch: Stretch; sensor: Sensor }[] = [];
  private readonly limit: number;
  private readonly rated: number;
  private readonly needsLoad: boolean;

  constructor(condition: Condition, { rated_efficiency, traces, trace_ages }: Rules) {
    this.thinner = traces ? new Thinner(trace_ages) : null;
    this.condition = condition;
    this.limit = condition.threshold + ROUNDING * Math.abs(condition.threshold);
    this.rated = rated_efficiency ?? NaN;
    this.needsLoad = condition.type === 'current_imbalance' || condition.type === 'efficiency_drop';
  }

  open(sensors: Sensors): void {
    const { type, only_when } = this.condition;
    const own = sensors.withRole(type === 'efficiency_drop' ? 'efficiency' : type);
    this.channels = own.length > 0 ? own : sensors.withRole('current');
    const measures = { temperature: HIGHEST, vibration: LARGEST, current_imbalance: LARGEST, efficiency_drop: DROP };
    this.measure = own.length > 0 ? measures[type] : PHASES;
    this.inRange = sensors.within(only_when);
  }

  /** Judges the sensors' standing values, and says whether a stretch began. */
  update(sample: number, age: number, idle: boolean, file: LogFile, line: number): boolean {
    const before = this.sensor;
    const fresh = this.takeValue(sample);
    const { value, last } = this;
    if (fresh) {
      if (sample > last.sample + 1 && age - last.age > age / 10) this.gaps.push([last.age, age]);
      last.age = age;
      last.value = value;
      last.sensor = this.sensor;
      last.file = file;
      last.line = this.sensor!.ownLine ?? line;
      last.sample = sample;
    }
    const unloaded = this.needsLoad && (idle || (this.measure === DROP && value >= 1));
    const judged = !Number.isNaN(value) && !unloaded && (this.inRange === null || this.inRange());
    this.isJudged = judged;
    if (judged) this.judgedAge = age;
    this.thinner?.add(age, judged ? value : NaN);
    if (this.burnt.length > 0) this.checkBurnt(sample);
    if (judged && value > this.limit) return this.extend(sample, age);
    if (this.stretch !== null) this.endStretch(this.stretch, judged, before);
    return false;
  }

  /** At the end of the log, a stretch that is still open was cut short: benches trip at their limit. */
  finish(): void {
    for (const stretch of [this.stretch, ...this.burnt.map((one) => one.stretch)]) {
      if (stretch?.state === 'open') stretch.state = 'cut_short';
    }
  }

  /** Whether faults or the lab's marks have left it without a value. At the end of the log, its sensors are lost. */
  isBlind(): boolean {
    return Number.isNaN(this.value) && this.channels.some(({ faulty, isIgnored }) => faulty || isIgnored);
  }

  /** Sets `value` and `sensor`, and says whether a reading of this very sample went into them. */
  private takeValue(sample: number): boolean {
    const { channels, measure } = this;
    const mean = measure === PHASES ? (channels[0]!.value + channels[1]!.value + channels[2]!.value) / 3 : 0;
    let most = -Infinity;
    let fresh = false;
    for (let index = 0; index < channels.length; index++) {
      const sensor = channels[index]!;
      const value = measure === LARGEST || measure === PHASES ? Math.abs(sensor.value - mean) : sensor.value;
      if (sensor.readAt === sample) fresh = true;
      if (value > most) {
        most = value;
        this.sensor = sensor;
      }
    }
    if (most === -Infinity) this.value = NaN;
    else if (measure === PHASES) this.value = mean > 0 ? most / mean : 0;
    else this.value = measure === DROP ? (this.rated - most) / this.rated : most;
    // An imbalance is only as fresh as the stalest phase.
    if (measure === PHASES && channels.some(({ readAt }) => readAt <= this.last.sample)) return false;
    return fresh && most !== -Infinity;
  }

  private extend(sample: number, age: number): boolean {
    const { stretch, measure } = this;
    const { hold } = this.condition;
    if (stretch === null) {
      this.stretch = { start: age, state: hold > 0 ? 'open' : 'held', readings: 1, fellBack: false };
      return true;
    }
    // A fresh reading of a cool sensor says nothing new of a hot one that is sampled more slowly.
    const combined = measure === PHASES || measure === DROP;
    const confirms = ({ readAt, value }: Sensor) =>
      readAt === sample && (combined || (measure === LARGEST ? Math.abs(value) : value) > this.limit);
    if (this.channels.some(confirms)) {
      stretch.readings++;
      if (age - stretch.start >= hold - SAME_AGE) stretch.state = 'held';
    }
    return false;
  }

  private endStretch(stretch: Stretch, judged: boolean, before: Sensor | null): void {
    const sensor = this.measure === PHASES ? this.channels.find(({ faulty }) => faulty) : before;
    this.stretch = null;
    stretch.fellBack = judged && !Number.isNaN(sensor?.value);
    if (stretch.state !== 'open') return;
    if (sensor?.faulty) this.burnt.push({ stretch, sensor });
    else stretch.state = 'broken';
  }

  private checkBurnt(sample: number): void {
    if (!this.burnt.some(({ sensor }) => sensor.readAt === sample)) return;
    for (const { stretch, sensor } of this.burnt) if (sensor.readAt === sample) stretch.state = 'broken';
    this.burnt = this.burnt.filter(({ stretch }) => stretch.state === 'open');
  }
}
