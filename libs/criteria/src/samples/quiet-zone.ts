import type { Sample } from './sample.ts';
import type { Sensor } from './sensors.ts';

/**
 * The samples at which nothing happens: every channel has a sound reading, the motor runs under load, and every
 * condition is judged and under its threshold. Most of a healthy log is such, and of a run of them only the last needs
 * to be judged.
 */
export interface QuietZone {
  readonly slots: Int32Array;
  /** The least and the greatest quiet value of each slot, in turn. */
  readonly bounds: Float64Array;
  /** The slots of the three phase currents, if their imbalance is judged, and its threshold. */
  readonly phases: Int32Array;
  readonly imbalance: number;
}

/** The quiet zone of the file that is open. */
export function quietZoneOf({ motor: { rules }, sensors, gauges, runningWhen }: Sample): QuietZone {
  const bounds = new Map(sensors.active.map((sensor) => [sensor, { min: sensor.lowest, max: sensor.highest }]));
  function narrow(sensor: Sensor, min: number, max: number): void {
    const bound = bounds.get(sensor)!;
    bound.min = Math.max(bound.min, min);
    bound.max = Math.min(bound.max, max);
  }
  const limits = [...runningWhen, ...gauges.flatMap(({ onlyWhen }) => onlyWhen)];
  for (const { sensor, min, max } of limits) narrow(sensor, min, max);
  // A hair over the minimum, so that the rounding of a mean cannot make an idle sample of a quiet one.
  for (const sensor of sensors.currents) narrow(sensor, rules.min_current * 1.001 + 1e-9, Infinity);

  let imbalance = Infinity;
  for (const gauge of gauges) {
    const { threshold } = gauge.condition;
    for (const sensor of gauge.sensors) {
      if (gauge.measure === 'phases') imbalance = Math.min(imbalance, threshold);
      else if (gauge.measure === 'highest') narrow(sensor, -Infinity, threshold);
      else if (gauge.measure === 'largest') narrow(sensor, -threshold, threshold);
      else narrow(sensor, Math.max(1e-6, gauge.ratedEfficiency * (1 - threshold)), Infinity);
    }
  }
  return {
    slots: Int32Array.from(bounds.keys(), ({ slot }) => slot),
    bounds: Float64Array.from([...bounds.values()].flatMap(({ min, max }) => [min, max])),
    phases: Int32Array.from(imbalance === Infinity ? [] : sensors.currents, ({ slot }) => slot),
    imbalance,
  };
}

export function isQuiet({ slots, bounds, phases, imbalance }: QuietZone, values: Float64Array, at: number): boolean {
  for (let index = 0; index < slots.length; index++) {
    const value = values[at + slots[index]!]!;
    if (!(value >= bounds[2 * index]! && value <= bounds[2 * index + 1]!)) return false;
  }
  if (phases.length === 0) return true;
  const u = values[at + phases[0]!]!;
  const v = values[at + phases[1]!]!;
  const w = values[at + phases[2]!]!;
  const mean = (u + v + w) * (1 / 3);
  const most = mean * imbalance;
  return Math.abs(u - mean) < most && Math.abs(v - mean) < most && Math.abs(w - mean) < most;
}
