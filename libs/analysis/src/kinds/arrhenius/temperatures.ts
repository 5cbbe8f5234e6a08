import { groupBy, type LifeRecord } from '@motorlife/domain';
import { message, refusal, type Message } from '@motorlife/messages';
import { SAME_TEMPERATURE } from '../../records/test-conditions.ts';

/** Records whose temperatures are close enough to count as one test. */
interface Chamber {
  /** The mean over its units, in °C. */
  readonly temperature: number;
  readonly records: readonly LifeRecord[];
}

/** Refuses a record with no temperature, or an impossible one. */
function temperatureOf({ temperature, line, origin }: LifeRecord): number {
  const file = origin?.name ?? null;
  if (temperature === null) throw refusal('arrhenius_needs_temperatures', { file, line });
  if (!(temperature > -273.15)) throw refusal('temperature_impossible', { temperature, file, line });
  return temperature;
}

/** From the coolest up, a reading joins the chamber before it when it is within `SAME_TEMPERATURE` of that one's mean. */
export function byTemperature(records: readonly LifeRecord[]): Chamber[] {
  const chambers: { mean: number; units: number; readings: LifeRecord[][] }[] = [];
  const coolestFirst = [...groupBy(records, temperatureOf)].sort(([a], [b]) => a - b);
  for (const [temperature, atReading] of coolestFirst) {
    const units = atReading.reduce((sum, { count }) => sum + count, 0);
    const last = chambers.at(-1);
    if (last === undefined || temperature - last.mean > SAME_TEMPERATURE) {
      chambers.push({ mean: temperature, units, readings: [atReading] });
      continue;
    }
    last.units += units;
    last.mean += ((temperature - last.mean) * units) / (last.units || 1);
    last.readings.push(atReading);
  }
  return chambers.map(({ mean, readings }) => ({
    temperature: readings.length === 1 ? mean : Number(mean.toFixed(2)),
    records: readings.flat(),
  }));
}

export function joiningCautions(records: readonly LifeRecord[]): Message[] {
  const temperatures = byTemperature(records)
    .filter((group) => group.records.some(({ temperature }) => temperature !== group.temperature))
    .map(({ temperature }) => temperature);
  return temperatures.length === 0 ? [] : [message('temperatures_joined', { within: SAME_TEMPERATURE, temperatures })];
}
