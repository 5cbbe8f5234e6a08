import type { Detection } from '@motorlife/criteria';
import { groupBy, type Duty, type TravelSource } from '@motorlife/domain';
import { sum } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';

/** A sensor mostly drops out at its extremes, where a few hours can do most of the damage. */
const MOST_LOST = 0.01;
/** Of time that says nothing of its levels: before a slow channel's first reading, or in a counter's gaps. */
export const MOST_UNREAD = 0.1;

export const hoursOf = (parts: readonly { readonly hours: number }[]): number => sum(parts.map(({ hours }) => hours));
export const percentOf = (part: number, whole: number): number => Number(((100 * part) / whole).toPrecision(2));

/** The vehicles' hours and cycles together. */
export function pooledDuty(vehicles: readonly Detection[]): Duty {
  const exposures = vehicles.flatMap(({ exposure }) => exposure ?? []);
  const tables = groupBy(
    exposures.flatMap(({ byLevel }) => byLevel),
    ({ columns }) => JSON.stringify(columns),
  );
  const counted = groupBy(
    exposures.flatMap(({ cycles }) => Object.entries(cycles)),
    ([column]) => column,
  );
  return {
    hours: hoursOf(vehicles),
    byLevel: [...tables.values()].map((own) => ({
      columns: own[0]!.columns,
      spells: own.flatMap(({ spells }) => spells),
    })),
    cycles: Object.fromEntries([...counted].map(([column, own]) => [column, own.flatMap(([, cycles]) => cycles)])),
  };
}

/** A mission that passed over its hot hours would give too long a life. */
export function checkRead(file: string, vehicles: readonly Detection[]): void {
  const hours = hoursOf(vehicles);
  const stresses = vehicles.flatMap((vehicle) => vehicle.stresses ?? []);
  for (const [column, own] of groupBy(stresses, (stress) => stress.column)) {
    const unread = hours - sum(own.map(({ readHours }) => readHours));
    const lost = sum(own.map(({ lostHours }) => lostHours));
    if (lost <= MOST_LOST * hours && unread <= MOST_UNREAD * hours) continue;
    throw refusal('drive_unread', { file, column, percent: percentOf(unread, hours) });
  }
}

export function kmPerHourOf(
  file: string,
  vehicles: readonly Detection[],
  travel: TravelSource | undefined,
): number | null {
  const travels = vehicles.flatMap((vehicle) => vehicle.travel ?? []);
  const km = sum(travels.map((travelled) => travelled.km));
  if (travel === undefined || km === 0) return null;
  const hours = hoursOf(vehicles);
  const unread = hours - hoursOf(travels);
  if (unread <= MOST_UNREAD * hours) return Number((km / hoursOf(travels)).toPrecision(10));
  throw refusal('drive_unread', { file, column: travel.column, percent: percentOf(unread, hours) });
}
