import type { LifeRecord } from '@motorlife/domain';
import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { SAME_TEMPERATURE } from '../../records/test-conditions.ts';

interface Chamber {
  /** The mean over its units, in °C. */
  readonly temperature: number;
  readonly records: readonly LifeRecord[];
}

function byReading(records: readonly LifeRecord[]): [number, LifeRecord[]][] {
  const groups = new Map<number, LifeRecord[]>();
  for (const record of records) {
    const { temperature, origin, line } = record;
    if (temperature === null) throw refusal('arrhenius_needs_temperatures', { file: origin?.name ?? null, line });
    if (!(temperature > -273.15))
      throw refusal('temperature_impossible', { temperature, file: origin?.name ?? null, line });
    (groups.get(temperature) ?? groups.set(temperature, []).get(temperature)!).push(record);
  }
  return [...groups].sort(([a], [b]) => a - b);
}

/** From the coolest up, a reading joins the group before it when it is within `SAME_TEMPERATURE` of that one's mean. */
export function byTemperature(records: readonly LifeRecord[]): Chamber[] {
  const groups: { mean: number; units: number; parts: LifeRecord[][] }[] = [];
  for (const [reading, part] of byReading(records)) {
    const units = part.reduce((sum, { count }) => sum + count, 0);
    const last = groups.at(-1);
    if (last === undefined || reading - last.mean > SAME_TEMPERATURE) {
      groups.push({ mean: reading, units, parts: [part] });
      continue;
    }
    last.units += units;
    last.mean += ((reading - last.mean) * units) / (last.units || 1);
    last.parts.push(part);
  }
  return groups.map(({ mean, parts }) => ({
    temperature: parts.length === 1 ? mean : Number(mean.toFixed(2)),
    records: parts.flat(),
  }));
}

export function joiningCautions(records: readonly LifeRecord[]): Message[] {
  const temperatures = byTemperature(records)
    .filter((group) => group.records.some(({ temperature }) => temperature !== group.temperature))
    .map(({ temperature }) => temperature);
  return temperatures.length === 0 ? [] : [message('temperatures_joined', { within: SAME_TEMPERATURE, temperatures })];
}
