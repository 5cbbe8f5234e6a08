import { convertLevel } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { placeOf, type Table } from '../../columns/column.ts';
import { amountReader } from '../../columns/level-reader.ts';
import { numberReader } from '../../columns/number-reader.ts';
import { stressIn } from '../../columns/stress-columns.ts';
import type { Row } from '../../rows/layout.ts';
import { sum } from '../../values/lists.ts';
import { convert, unit } from '../../values/units.ts';
import type { Measured, Measures } from './mission-columns.ts';
import { isOfDistance } from './mission-headings.ts';

const KM_IN_A_MILE = 1.609344;
/** Two columns say the same if each share is this near, which allows for whole percents. */
const SHARE_ROUNDING = 0.0051;
/** Speeds are rounded too, and so are the shares that follow from them. */
const DERIVED_ROUNDING = 0.02;

/** Reads hours, km, or shares as they are written. */
export async function measureReader(table: Table, { kind, column, unit: stated }: Measured) {
  const columnUnit = stated ?? unit('h');
  const isShare = kind === 'share' || kind === 'distance_share';
  const read = isShare
    ? await amountReader(table, stressIn(table, { name: column.header, takes: 'number' }, column), [])
    : await numberReader(table, column, columnUnit, []);
  return (row: Row): number => {
    const value = read(row);
    if (value === null) throw refusal('level_missing', placeOf(table, row, column));
    if (value < 0) throw refusal('mission_negative', placeOf(table, row, column));
    if (kind === 'distance') return columnUnit.symbol === 'miles' ? value * KM_IN_A_MILE : value;
    return isShare ? value : convert(value, columnUnit, unit('h'));
  };
}

/** Reads km/h. A vehicle that reverses gains distance too. */
export async function speedReader(table: Table, speed: NonNullable<Measures['speed']>) {
  const read = await amountReader(table, { name: '', takes: 'number', ...speed, writtenIn: speed.unit }, []);
  return (row: Row): number => convertLevel(Math.abs(read(row)), speed.unit, 'km/h');
}

export function sharesOf(weights: readonly number[]): number[] {
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

function divideAlike(weights: readonly number[], others: readonly number[], rounding: number): boolean {
  const otherShares = sharesOf(others);
  return sharesOf(weights).every((share, index) => Math.abs(share - otherShares[index]!) <= rounding);
}

/** The time in which each row's distance is driven. A standstill has no distance to tell its time by. */
async function timesOfDistances(table: Table, { speed }: Measures, distance: Measured, rows: readonly Row[]) {
  const distanceOf = await measureReader(table, distance);
  const speedOf = await speedReader(table, speed!);
  return rows.map((row) => {
    if (speedOf(row) === 0) throw refusal('mission_standstill', placeOf(table, row, speed!.column));
    return distanceOf(row) / speedOf(row);
  });
}

/** A bare "share" beside distances and speeds may be that of the time or of the distance, and the numbers tell which. */
async function distanceBehindShares(table: Table, found: Measures, rows: readonly Row[], shares: readonly number[]) {
  const { weight, speed, otherWeights, anyDistance } = found;
  if (weight.kind !== 'share' || !speed || !anyDistance || otherWeights.length > 0) return undefined;
  const distances = rows.map(await measureReader(table, anyDistance));
  const speeds = rows.map(await speedReader(table, speed));
  const driven = shares.map((share, index) => share * speeds[index]!);
  const isOfDistances = divideAlike(shares, distances, SHARE_ROUNDING);
  if (isOfDistances) return anyDistance;
  if (divideAlike(driven, distances, DERIVED_ROUNDING)) return undefined;
  const columns = [weight.column.header, anyDistance.column.header, speed.column.header];
  throw refusal('mission_columns_differ', { file: table.file, columns });
}

/** The time in each condition, in hours or as a share, and the column that it follows from. */
export async function timesIn(table: Table, found: Measures, rows: readonly Row[]) {
  const { weight } = found;
  const weights = rows.map(await measureReader(table, weight));
  const distance = isOfDistance(weight) ? weight : await distanceBehindShares(table, found, rows, weights);
  for (const other of found.otherWeights) {
    if (divideAlike(weights, rows.map(await measureReader(table, other)), SHARE_ROUNDING)) continue;
    throw refusal('mission_columns_differ', { file: table.file, columns: [weight.column.header, other.column.header] });
  }
  return { times: distance ? await timesOfDistances(table, found, distance, rows) : weights, from: distance ?? weight };
}
