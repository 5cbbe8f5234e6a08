import { conditionsOf } from '@motorlife/domain';
import { channelsOf } from '../log/log.ts';
import type { LogFile, MotorEvent, Rules } from '../log/log.ts';
import { Monitor } from './monitor.ts';
import { Onsets } from './onsets.ts';
import { OperatingLevel } from './operating-level.ts';
import { QuietZone } from './quiet-zone.ts';
import { Sensors } from './sensors.ts';

/** Judges one motor's samples, given in the order of their ages. */
export class Judge {
  readonly sensors: Sensors;
  readonly monitors: readonly Monitor[];
  readonly onsets: Onsets;
  /** Finds the failure that is left when single samples are passed over. */
  readonly lastingOnsets: Onsets;
  /** Follows the first temperature condition, if there is one. */
  readonly temperature = new OperatingLevel();
  /** Whether the last sample was inside `running_when`. */
  running = true;
  /** Where the last sample was. */
  file: LogFile | null = null;
  line = 0;
  /** What counts as quiet in the current file; null when every sample is wanted for a trace. */
  quiet: QuietZone | null = null;
  private isRunning: (() => boolean) | null = null;
  private readonly began: boolean[];
  private readonly motor: string;
  private readonly rules: Rules;
  private readonly temperatureMonitor: Monitor | undefined;

  constructor(motor: string, rules: Rules, events: readonly MotorEvent[]) {
    this.motor = motor;
    this.rules = rules;
    this.sensors = new Sensors(events, rules.min_current);
    this.monitors = conditionsOf(rules.failure_criteria).map((condition) => new Monitor(condition, rules));
    this.onsets = new Onsets(rules.failure_criteria, 'any');
    this.lastingOnsets = new Onsets(rules.failure_criteria, 'lasting');
    this.temperatureMonitor = this.monitors.find(({ condition }) => condition.type === 'temperature');
    this.began = this.monitors.map(() => false);
  }

  sample(file: LogFile, line: number, age: number, values: Float64Array, at: number): void {
    const { sensors, monitors, began } = this;
    if (file !== this.file) this.open(file);
    this.line = line;
    sensors.read(values, at, age, line);
    const idle = sensors.isIdle(line);
    let anyBegan = false;
    for (let index = 0; index < monitors.length; index++) {
      if ((began[index] = monitors[index]!.update(sensors.count, age, idle, file, line))) anyBegan = true;
    }
    if (anyBegan) {
      this.onsets.consider(monitors, began, age, { file, line });
      this.lastingOnsets.consider(monitors, began, age, { file, line });
    }
    if (this.isRunning !== null) this.running = this.isRunning();
    const monitor = this.temperatureMonitor;
    if (monitor?.isJudged && this.running) this.temperature.add(age, monitor.value);
  }

  /** The age up to which quiet samples can be passed over. */
  quietUntil(age: number): number {
    return Math.min(this.sensors.nextIgnored(age), this.temperatureMonitor ? this.temperature.nextAge() : Infinity);
  }

  private open(file: LogFile): void {
    this.file = file;
    this.sensors.open(file.name, channelsOf(file, this.motor));
    for (const monitor of this.monitors) monitor.open(this.sensors);
    this.isRunning = this.sensors.within(this.rules.running_when);
    this.quiet = this.rules.traces ? null : new QuietZone(this.sensors, this.monitors, this.rules);
  }
}
