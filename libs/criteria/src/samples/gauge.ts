import type { Condition } from '@motorlife/domain';
import type { Rules } from '../log/log.ts';
import { isWithin, limitsOf, withRole } from './sensors.ts';
import type { Limits, Sensor, Sensors } from './sensors.ts';

/** Works out the value that one condition compares with its threshold, from the sensors' standing readings. */
export interface Gauge {
  readonly condition: Condition;
  readonly ratedEfficiency: number;
  /** Whether its value means nothing while the motor idles. */
  readonly needsLoad: boolean;
  /** The highest reading, the largest in size, the imbalance of three phases, or the best efficiency's drop. */
  measure: 'highest' | 'largest' | 'phases' | 'drop';
  sensors: readonly Sensor[];
  onlyWhen: readonly Limits[];
  /** NaN without a reading. */
  value: number;
  /** The sensor that decided the latest value. */
  sensor: Sensor | null;
  /** The number of the last sample at which a new reading went into the value. */
  freshAt: number;
  /** Whether the value counts: there is one, the motor has the load for it, and `only_when` holds. */
  isJudged: boolean;
}

const MEASURES = {
  temperature: 'highest',
  vibration: 'largest',
  current_imbalance: 'largest',
  efficiency_drop: 'drop',
} as const;

export const newGauge = (condition: Condition, rules: Rules): Gauge => ({
  condition,
  ratedEfficiency: rules.rated_efficiency ?? NaN,
  needsLoad: condition.type === 'current_imbalance' || condition.type === 'efficiency_drop',
  measure: 'highest',
  sensors: [],
  onlyWhen: [],
  value: NaN,
  sensor: null,
  freshAt: 0,
  isJudged: false,
});

/** Goes on to the next file. One that has no column for the imbalance has the three phase currents. */
export function openGauge(gauge: Gauge, sensors: Sensors): void {
  const { type, only_when } = gauge.condition;
  const direct = withRole(sensors, type === 'efficiency_drop' ? 'efficiency' : type);
  gauge.sensors = direct.length > 0 ? direct : sensors.currents;
  gauge.measure = direct.length > 0 ? MEASURES[type] : 'phases';
  gauge.onlyWhen = limitsOf(sensors, only_when);
}

/** @param count the number of the sample that the sensors have just read */
export function readGauge(gauge: Gauge, count: number, isIdle: boolean): void {
  const { sensors, measure } = gauge;
  const mean = measure === 'phases' ? (sensors[0]!.value + sensors[1]!.value + sensors[2]!.value) / 3 : 0;
  const isOfSize = measure === 'largest' || measure === 'phases';
  let most = -Infinity;
  let hasNewReading = false;
  let areAllRenewed = true;
  for (let index = 0; index < sensors.length; index++) {
    const sensor = sensors[index]!;
    const value = isOfSize ? Math.abs(sensor.value - mean) : sensor.value;
    if (sensor.readAt === count) hasNewReading = true;
    if (sensor.readAt <= gauge.freshAt) areAllRenewed = false;
    if (value > most) {
      most = value;
      gauge.sensor = sensor;
    }
  }
  if (most === -Infinity) {
    gauge.value = NaN;
    gauge.isJudged = false;
    return;
  }

  let value = most;
  if (measure === 'phases') value = mean > 0 ? most / mean : 0;
  else if (measure === 'drop') value = (gauge.ratedEfficiency - most) / gauge.ratedEfficiency;
  gauge.value = value;
  // An imbalance is only as fresh as its stalest phase.
  if (hasNewReading && (measure !== 'phases' || areAllRenewed)) gauge.freshAt = count;
  const isUnloaded = gauge.needsLoad && (isIdle || (measure === 'drop' && value >= 1));
  gauge.isJudged = !Number.isNaN(value) && !isUnloaded && isWithin(gauge.onlyWhen);
}

/** Whether faults or the lab's marks have left it without a value. At the end of the log, its sensors are then lost. */
export const isBlind = ({ value, sensors }: Gauge): boolean =>
  Number.isNaN(value) && sensors.some(({ isFaulty, isIgnored }) => isFaulty || isIgnored);
