import { convertLevel, type Mission, type WithStresses } from '@motorlife/domain';
import { refusal, tidy } from '@motorlife/messages';
import { placeOf, type Table } from '../../columns/column.ts';
import { amountReader, levelReader } from '../../columns/level-reader.ts';
import { numberReader } from '../../columns/number-reader.ts';
import { levelUnitsOf, stressIn } from '../../columns/stress-columns.ts';
import type { Tap } from '../../reader/source.ts';
import type { Row } from '../../rows/layout.ts';
import { sum } from '../../values/lists.ts';
import { convert, unit } from '../../values/units.ts';
import { conditionRows } from './condition-rows.ts';
import { findMeasures, stressesIn, type Measured } from './mission-columns.ts';

const KM_IN_A_MILE = 1.609344;
const HOURS_IN_A_YEAR = 8784;
/** Two columns say the same if each share is this near, which allows for whole percents, or a speed within this part. */
const SHARE_ROUNDING = 0.0051;
const SPEED_ROUNDING = 0.02;

/** Reads hours, km, or shares as they are written. */
async function measureReader(table: Table, { kind, column, unit: stated }: Measured): Promise<(row: Row) => number> {
  const columnUnit = stated ?? unit('h');
  const read =
    kind === 'share'
      ? await amountReader(table, stressIn(table, { name: column.header, takes: 'number' }, column), [])
      : await numberReader(table, column, columnUnit, []);
  return (row) => {
    const value = read(row);
    if (value === null) throw refusal('level_missing', placeOf(table, row, column));
    if (value < 0) throw refusal('mission_negative', placeOf(table, row, column));
    if (kind === 'distance') return columnUnit.symbol === 'miles' ? value * KM_IN_A_MILE : value;
    return kind === 'share' ? value : convert(value, columnUnit, unit('h'));
  };
}

function sharesOf(weights: readonly number[]): number[] {
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

type Measures = ReturnType<typeof findMeasures>;

/** Refuses a second column of shares or hours that divides the time otherwise. */
async function checkOtherWeights(table: Table, found: Measures, rows: readonly Row[], shares: readonly number[]) {
  for (const other of found.otherWeights) {
    const otherShares = sharesOf(rows.map(await measureReader(table, other)));
    if (otherShares.every((share, index) => Math.abs(share - shares[index]!) <= SHARE_ROUNDING)) continue;
    const columns = [found.weight.column.header, other.column.header];
    throw refusal('mission_columns_differ', { file: table.file, columns });
  }
}

/** The mean over all the time, from each row's speed or its distance. Where a table has both, they must agree. */
async function meanSpeed(table: Table, { speed, distance }: Measures, rows: readonly Row[], shares: readonly number[]) {
  const means: number[] = [];
  if (distance) {
    const km = sum(rows.map(await measureReader(table, distance)));
    means.push(km / sum(rows.map(await measureReader(table, distance.hours))));
  }
  if (speed) {
    const inOwnUnit = { name: '', takes: 'number', ...speed, writtenIn: speed.unit } as const;
    const read = await amountReader(table, inOwnUnit, []);
    // A vehicle that reverses gains distance too.
    const mean = sum(rows.map((row, index) => shares[index]! * Math.abs(read(row))));
    means.push(convertLevel(mean, speed.unit, 'km/h'));
  }
  const [first, second = first] = means;
  if (first === undefined || Math.abs(first - second!) <= SPEED_ROUNDING * first) return first ? tidy(first) : null;
  const columns = [distance!.column.header, speed!.column.header];
  throw refusal('mission_columns_differ', { file: table.file, columns });
}

/** A table of conditions as a mission, with the levels of those stresses that it has a column for. */
export async function readMissionTable(table: Table, settings: WithStresses, onBytes?: Tap) {
  const { file } = table;
  const found = findMeasures(table);
  const { weight } = found;
  const weightOf = await measureReader(table, weight);
  const { rows: allRows, sha256 } = await conditionRows(table, weight.column, weightOf, onBytes);
  // A cell of a spectrum that the vehicle is never in needs no other value.
  const rows = allRows.filter((row) => weightOf(row) > 0);
  if (rows.length === 0) throw refusal('mission_empty', { file, column: weight.column.header });
  const weights = rows.map(weightOf);
  const shares = sharesOf(weights);
  await checkOtherWeights(table, found, rows, shares);
  const hours = tidy(sum(weights));
  const hoursPerYear = weight.period === 'year' ? hours : null;
  if (hoursPerYear !== null && hoursPerYear > HOURS_IN_A_YEAR) {
    throw refusal('mission_year_too_long', { file, column: weight.column.header, hours });
  }

  const stresses = stressesIn(table, settings);
  const levelsOf = await levelReader(table, stresses, []);
  const spells = rows.map((row, index) => ({ levels: levelsOf(row), hours: weights[index]!, line: row.line }));
  const mission: Mission = {
    origin: { name: file, sha256 },
    kind: 'table',
    hours,
    byLevel: [{ columns: stresses.map(({ name }) => name), spells }],
    cycles: {},
    units: levelUnitsOf(stresses),
    kmPerHour: await meanSpeed(table, found, rows, shares),
    hoursPerYear,
  };
  return { mission, hasHours: weight.kind !== 'share' };
}
