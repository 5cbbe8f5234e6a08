import { groupBy, isTemperatureUnit, valueIn, type LevelUnits, type LifeRecord, type Stress } from '@motorlife/domain';
import type { Message } from '@motorlife/messages';
import { poolingWarnings, type Recorded } from '../records/test-conditions.ts';

const NAMES: Readonly<Record<Recorded, RegExp>> = {
  temperature: /temp|온도/i,
  speed: /speed|rpm|회전|속도/i,
  load: /load|torque|force|하중|부하|토크/i,
};

/** The recorded conditions of a test that some stresses account for, so that units may differ in them. */
export function accountedBy(stresses: readonly Stress[], units: LevelUnits): Recorded[] {
  return (Object.keys(NAMES) as Recorded[]).filter((name) =>
    stresses.some(
      ({ column }) => NAMES[name].test(column) || (name === 'temperature' && isTemperatureUnit(units[column] ?? null)),
    ),
  );
}

/**
 * Warns of units that differ in a condition for which no stress accounts. One that only follows the steady levels, as a
 * bearing's temperature follows its load, is a part of their effect.
 */
export function unaccountedWarnings(
  records: readonly LifeRecord[],
  stresses: readonly Stress[],
  units: LevelUnits,
): Message[] {
  const accounted = accountedBy(stresses, units);
  if (poolingWarnings(records, accounted).length === 0) return [];
  const alike = groupBy(records, ({ levels }) => JSON.stringify(stresses.map(({ column }) => valueIn(levels, column))));
  const warnings = [...alike.values()].flatMap((group) => poolingWarnings(group, accounted));
  return [...groupBy(warnings, ({ code }) => code).values()].map(([first]) => first!);
}
