import type { Range } from '@motorlife/domain';
import type { Rules } from '../log/log.ts';
import type { Monitor } from './monitor.ts';
import type { Sensor, Sensors } from './sensors.ts';

/**
 * The samples at which nothing happens: every channel has a sound reading, the motor runs under load, and every
 * condition is judged and under its threshold. Of a run of those, as most of a healthy log is, only the last needs judging.
 */
export class QuietZone {
  private readonly slots: Int32Array;
  /** The least and the greatest quiet value of each slot, in turn. */
  private readonly bounds: Float64Array;
  private readonly phases: Int32Array;
  private readonly imbalance: number;

  constructor(sensors: Sensors, monitors: readonly Monitor[], rules: Rules) {
    const bounds = new Map(sensors.active.map((sensor) => [sensor, [sensor.lowest, sensor.highest]]));
    const narrow = (sensor: Sensor, least: number, most: number): void => {
      const [low, high] = bounds.get(sensor)!;
      bounds.set(sensor, [Math.max(low!, least), Math.min(high!, most)]);
    };
    const ranges: Range[] = [...rules.running_when, ...monitors.flatMap(({ condition }) => condition.only_when)];
    for (const { column, min = -Infinity, max = Infinity } of ranges) narrow(sensors.ofColumn(column), min, max);
    // A hair over the minimum, so that the rounding of a mean cannot make an idle sample of a quiet one.
    for (const sensor of sensors.withRole('current')) narrow(sensor, rules.min_current * 1.001 + 1e-9, Infinity);

    let imbalance = Infinity;
    for (const { condition, channels } of monitors) {
      const { type, threshold } = condition;
      for (const sensor of channels) {
        if (sensor.role === 'current') imbalance = Math.min(imbalance, threshold);
        else if (type === 'efficiency_drop')
          narrow(sensor, Math.max(1e-6, rules.rated_efficiency! * (1 - threshold)), Infinity);
        else narrow(sensor, type === 'temperature' ? -Infinity : -threshold, threshold);
      }
    }
    this.slots = Int32Array.from(bounds.keys(), ({ slot }) => slot);
    this.bounds = Float64Array.from([...bounds.values()].flat());
    this.phases = Int32Array.from(imbalance === Infinity ? [] : sensors.withRole('current'), ({ slot }) => slot);
    this.imbalance = imbalance;
  }

  holds(values: Float64Array, at: number): boolean {
    const { slots, bounds, phases } = this;
    for (let index = 0; index < slots.length; index++) {
      const value = values[at + slots[index]!]!;
      if (!(value >= bounds[2 * index]! && value <= bounds[2 * index + 1]!)) return false;
    }
    if (phases.length === 0) return true;
    const u = values[at + phases[0]!]!;
    const v = values[at + phases[1]!]!;
    const w = values[at + phases[2]!]!;
    const mean = (u + v + w) * (1 / 3);
    const most = mean * this.imbalance;
    return Math.abs(u - mean) < most && Math.abs(v - mean) < most && Math.abs(w - mean) < most;
  }
}
