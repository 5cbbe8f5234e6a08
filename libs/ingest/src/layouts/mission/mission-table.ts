import type { Mission, WithStresses } from '@motorlife/domain';
import { refusal, tidy } from '@motorlife/messages';
import { cellOf, type Table } from '../../columns/column.ts';
import { levelReader } from '../../columns/level-reader.ts';
import { isMissing } from '../../columns/number-reader.ts';
import { levelUnitsOf } from '../../columns/stress-columns.ts';
import type { Tap } from '../../reader/source.ts';
import type { Row } from '../../rows/layout.ts';
import { sum } from '../../values/lists.ts';
import { conditionRows } from './condition-rows.ts';
import { findMeasures, stressesIn, type Measures } from './mission-columns.ts';
import { isOfDistance } from './mission-headings.ts';
import { measureReader, sharesOf, speedReader, timesIn } from './mission-weights.ts';

const HOURS_IN_A_YEAR = 8784;
/** Two columns say the same if their speeds are within this part. */
const SPEED_ROUNDING = 0.02;

/** The mean over all the time, from each row's speed or its distance. Where a table has both, they must agree. */
async function meanSpeed(table: Table, { speed, distance }: Measures, rows: readonly Row[], shares: readonly number[]) {
  const means: number[] = [];
  if (distance) {
    const km = sum(rows.map(await measureReader(table, distance)));
    means.push(km / sum(rows.map(await measureReader(table, distance.hours))));
  }
  if (speed) {
    const speedOf = await speedReader(table, speed);
    means.push(sum(rows.map((row, index) => shares[index]! * speedOf(row))));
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
  // A cell of a spectrum that the vehicle is never in needs no other value. But a standstill has time and no distance.
  const speedOf = isOfDistance(weight) ? await speedReader(table, found.speed!) : undefined;
  const standsStill = (row: Row) => speedOf && !isMissing(cellOf(row, found.speed!.column)) && speedOf(row) === 0;
  const rows = allRows.filter((row) => weightOf(row) > 0 || standsStill(row));
  if (rows.length === 0) throw refusal('mission_empty', { file, column: weight.column.header });
  const { times: weights, from } = await timesIn(table, found, rows);
  const shares = sharesOf(weights);
  const hours = tidy(sum(weights));
  const hoursPerYear = from.period === 'year' ? hours : null;
  if (hoursPerYear !== null && hoursPerYear > HOURS_IN_A_YEAR) {
    throw refusal('mission_year_too_long', { file, column: from.column.header, hours });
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
  return { mission, hasHours: !from.kind.endsWith('share') };
}
