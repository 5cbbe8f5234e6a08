import type { LifeRecord, RecordSet } from '@motorlife/domain';
import { rowKeyOf, unitsByKey, unitsIn, type Label } from './row-keys.ts';

/** How the rows of one table recur in another that has at least as many units. */
export interface Overlap {
  /** The other has all its units. */
  readonly isContained: boolean;
  readonly isEqual: boolean;
  /** The other begins with its rows, in their order. */
  readonly isStart: boolean;
  /** Most rows of both are the same. */
  readonly isNearlyEqual: boolean;
  /** They share more rows than two samples of such ages would by chance. */
  readonly isBeyondChance: boolean;
  /** Its rows, each weighed by how unlikely another test is to give it. */
  readonly weight: number;
}

/** The weight of about three failures at the same ages. */
const LEAST_EVIDENCE = 3;
const THOUSANDTHS = 1000;

/** The number of significant digits. */
const digitsOf = (time: number): number => String(Number(time.toPrecision(9))).replace(/^[0.]+|\.|0+$/g, '').length;

/** A failure's age is random, and weighs most. The ages of suspensions, inspections and ties mostly come from a test plan. */
function weightOf({ status, time, motor }: LifeRecord, units: number, labels: readonly Label[]): number {
  if (status === 'interval') return 0.5;
  if (status === 'suspended') return digitsOf(time) <= 2 || time % 24 === 0 ? 0.1 : 0.5;
  if (units > 1) return 0.5;
  if (labels.includes('motor') && /\D/.test(motor ?? '')) return LEAST_EVIDENCE;
  return digitsOf(time) >= 4 ? 1.5 : 1;
}

const commonDivisor = (first: number, second: number): number =>
  second === 0 ? first : commonDivisor(second, first % second);

/** The step of the grid that all ages lie on, such as a week between inspections. */
const gridOf = ({ records }: RecordSet): number =>
  records.reduce((grid, { time }) => commonDivisor(grid, Math.round(time * THOUSANDTHS)), 0) / THOUSANDTHS;

/** The distance to the next age that is as round as this one: 100 for 1,200, and 50 for 1,250. */
function stepAt(time: number, grid: number): number {
  const power = 10 ** (Math.floor(Math.log10(time)) - digitsOf(time) + 1);
  const roundness = Math.round(time / power) % 5 === 0 ? 5 * power : power;
  return Math.max(roundness, grid, time * 1e-6);
}

/**
 * Compares the rows by their lives and these labels. How often rows agree by chance is estimated from how often the
 * larger table has the ages next to theirs.
 */
export function overlapOf(smaller: RecordSet, larger: RecordSet, labels: readonly Label[]): Overlap {
  const keyOf = rowKeyOf(smaller, labels);
  const largerKeyOf = rowKeyOf(larger, labels);
  const unvisited = unitsByKey(smaller, keyOf);
  const largerUnits = unitsByKey(larger, largerKeyOf);
  const lifeKeyOf = rowKeyOf(smaller, []);
  const largerLives = labels.length === 0 ? largerUnits : unitsByKey(larger, rowKeyOf(larger, []));
  const grid = gridOf(smaller);
  const isInspected = smaller.records.some(({ status }) => status === 'interval');
  const rows = unvisited.size;

  let isContained = true;
  let identical = 0;
  let weight = 0;
  let shared = 0;
  let expected = 0;
  for (const record of smaller.records) {
    const key = keyOf(record);
    const units = unvisited.get(key);
    if (units === undefined) continue;
    unvisited.delete(key);
    const otherUnits = largerUnits.get(key) ?? 0;
    const rowWeight = weightOf(record, units, labels);
    isContained &&= otherUnits >= units;
    weight += rowWeight;
    if (otherUnits === units) identical++;
    // Lots that are inspected together share their ages, however odd those are.
    if (isInspected && record.status !== 'failed') continue;
    if (otherUnits === units) shared += rowWeight;
    const step = stepAt(record.time, grid);
    for (const age of [record.time - step, record.time + step]) {
      if (largerLives.has(lifeKeyOf(record, age))) expected += rowWeight / 2;
    }
  }

  const isAtStart = (record: LifeRecord, index: number) => {
    const other = larger.records[index];
    return other?.count === record.count && largerKeyOf(other) === keyOf(record);
  };
  return {
    isContained,
    isEqual: isContained && unitsIn(smaller) === unitsIn(larger),
    isStart: smaller.records.every(isAtStart),
    isNearlyEqual: identical >= Math.max(5, 0.8 * rows, 0.5 * largerUnits.size),
    isBeyondChance: shared >= LEAST_EVIDENCE + 2 * expected + 2 * Math.sqrt(expected),
    weight,
  };
}
