import type { Condition } from '@motorlife/domain';
import type { Rules } from '../log/log.ts';
import { isWithin, limitsOf, withRole, type Limits, type Sensor, type Sensors } from './sensors.ts';

/** The highest reading, the largest in size, the imbalance of three phases, or the best efficiency's drop. */
type Measure = 'highest' | 'largest' | 'phases' | 'drop';

const MEASURES = {
  temperature: 'highest',
  vibration: 'largest',
  current_imbalance: 'largest',
  efficiency_drop: 'drop',
} as const;

export const newGauge = (condition: Condition, rules: Rules) => ({
  condition,
  ratedEfficiency: rules.rated_efficiency ?? NaN,
  /** Whether its value means nothing while the motor idles. */
  needsLoad: condition.type === 'current_imbalance' || condition.type === 'efficiency_drop',
  measure: 'highest' as Measure,
  sensors: [] as readonly Sensor[],
  onlyWhen: [] as readonly Limits[],
  /** NaN without a reading. */
  value: NaN,
  /** The sensor that decided the latest value. */
  sensor: null as Sensor | null,
  /** The number of the last sample at which a new reading went into the value. */
  freshAt: 0,
  /** Whether the value counts: there is one, the motor has the load for it, and `only_when` holds. */
  isJudged: false,
});

/** Works out the value that one condition compares with its threshold, from the sensors' standing readings. */
export type Gauge = ReturnType<typeof newGauge>;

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
