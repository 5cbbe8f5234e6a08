import type { Cycles, Exposure, Levels, LifeRecord, Mission } from '@motorlife/domain';
import { logged } from './sets.ts';

/** How fast life is used up at a temperature, in proportion. */
export const heatRate = (eV: number, celsius: number): number => Math.exp(-eV / (8.617333262e-5 * (celsius + 273.15)));

/** The B10 that units with no failure show at 90 %, from their ages. */
export const shownB10 = (ages: readonly number[], shape: number): number =>
  ((ages.reduce((sum, age) => sum + age ** shape, 0) * Math.log(0.9)) / Math.log(0.1)) ** (1 / shape);

type Row = readonly [hours: number, levels: Levels];

function dutyOf(rows: readonly Row[], cycles: Record<string, Cycles[]> = {}) {
  const spells = rows.map(([hours, levels]) => ({ hours, levels }));
  const columns = Object.keys(rows[0]![1]);
  return {
    hours: rows.reduce((sum, [hours]) => sum + hours, 0),
    byLevel: columns.length > 0 ? [{ columns, spells }] : [],
    cycles,
  };
}

export const missionOf = (rows: readonly Row[], overrides: Partial<Mission> = {}): Mission => ({
  ...dutyOf(rows),
  origin: { name: 'mission.csv', sha256: 'ab' },
  kind: 'table',
  units: {},
  kmPerHour: null,
  hoursPerYear: null,
  ...overrides,
});

export const exposureOf = (rows: readonly Row[], overrides: Partial<Exposure> = {}): Exposure => ({
  ...dutyOf(rows),
  last: rows.at(-1)![1],
  ...overrides,
});

/** A logged motor that went through these spells. */
export function exposed(
  motor: string,
  status: 'failed' | 'suspended',
  rows: readonly Row[],
  overrides: Partial<Exposure> = {},
): LifeRecord {
  const exposure = exposureOf(rows, overrides);
  return logged(motor, exposure.hours, status, { exposure });
}
