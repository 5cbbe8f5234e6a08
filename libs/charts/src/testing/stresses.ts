import type { LifeRecord, Mission, RecordSet } from '@motorlife/domain';
import { analysed, lives, record, type Example } from './records.ts';

type Raw = Readonly<Record<string, unknown>>;

const UNITS = { heat: '°C', load: 'kN' };

/** A made-up mission, with a row for each [heat, load, share]. */
export function missionOf(rows: readonly (readonly [number, number, number])[]): Mission {
  const spells = rows.map(([heat, load, hours], index) => ({ levels: { heat, load }, hours, line: index + 2 }));
  return {
    origin: { name: 'city.csv', sha256: 'cd'.repeat(32) },
    kind: 'table',
    units: UNITS,
    kmPerHour: 50,
    hoursPerYear: 400,
    hours: rows.reduce((sum, [, , hours]) => sum + hours, 0),
    byLevel: [{ columns: ['heat', 'load'], spells }],
    cycles: {},
  };
}

/** By the 10 K rule it ages a winding as 130 °C does: ½·¼ + ⅜·1 + ⅛·4 = 1. Its mean cube of load is 11 kN³. */
export const CITY = missionOf([
  [110, 0, 0.5],
  [130, 2, 0.375],
  [150, 4, 0.125],
]);

export const underMission = (records: readonly LifeRecord[], settings: Raw, more: Partial<RecordSet> = {}): Example =>
  analysed(
    records,
    { analysis: 'stress', mission: 'city.csv', ...settings },
    { levelUnits: UNITS, mission: CITY, ...more },
  );

export const RUNNING = [record(1000, { status: 'suspended', count: 6, levels: { heat: 160, load: 4 } })];

export const OWN_MODELS = {
  analysis: 'modes',
  modes: { winding: { stress: ['heat=halving:10'], shape: 3 }, bearing: { stress: ['load=power:3'], shape: 1.5 } },
};

/** Made-up lives at each pair of a load and a supplier. */
export const LOADED = [3, 5, 8].flatMap((load) =>
  ['A', 'constructor'].flatMap((supplier, index) =>
    lives(5, 2, (2e5 / load ** 3) * 0.6 ** index, 6000, { levels: { heat: 160, load, supplier } }),
  ),
);

/** A made-up logged motor: 600 h at 150 °C, 300 h at 170 °C and 100 h with no reading. */
export function loggedMotor(motor: string): LifeRecord {
  const spells = [
    { levels: { heat: 150 }, hours: 600 },
    { levels: { heat: 170 }, hours: 300 },
  ];
  const exposure = { hours: 1000, byLevel: [{ columns: ['heat'], spells }], cycles: {}, last: { heat: 170 } };
  const logged = { hours: 1000, worst: null, best: null, operatingTemperature: null, clock: null, exposure };
  return record(1000, { motor, status: 'suspended', logged });
}
