import type { LifeRecord, RecordSet } from '@motorlife/domain';
import { labelsIn, rowKeyOf, sharedLabels, tableKeyOf, unitsIn } from './row-keys.ts';
import { overlapOf, type Overlap } from './table-overlap.ts';

/**
 * What the first table is to the second: the same rows, a part or an earlier version (`within`), a later version
 * (`contains`), or other motors. It is `doubtful` if they overlap in part, or agree only in rows that two lots could share.
 */
type TableLikeness = 'same' | 'within' | 'contains' | 'doubtful' | 'distinct';

/** Two tables with this much `Overlap.weight` are equal only if one was made from the other. */
const TELLING_WHOLE = 4;
/** The same for one that the other begins with. It takes more, since sorted tables of round ages often begin alike. */
const TELLING_START = 15;

function isCopy({ isContained, isBeyondChance, isEqual, isStart, weight }: Overlap): boolean {
  return (
    isContained && (isBeyondChance || (isEqual && weight >= TELLING_WHOLE) || (isStart && weight >= TELLING_START))
  );
}

const isFailure = ({ status }: LifeRecord): boolean => status === 'failed';
const isSuspension = ({ status }: LifeRecord): boolean => status === 'suspended';

/** Whether `later` is the same test at a later date: it has all the failures, and the survivors at other ages. */
function isEarlierState(earlier: RecordSet, later: RecordSet): boolean {
  const failures = earlier.records.filter(isFailure);
  if (failures.length === 0 || !earlier.records.some(isSuspension)) return false;
  const labels = sharedLabels(earlier, later);
  const keyOf = rowKeyOf(earlier, labels);
  const laterKeyOf = rowKeyOf(later, labels);
  const laterKeys = new Set(later.records.map((record) => laterKeyOf(record)));
  const hasMovedOn = earlier.records.some((record) => isSuspension(record) && !laterKeys.has(keyOf(record)));
  return hasMovedOn && failures.every((record) => laterKeys.has(keyOf(record)));
}

/** Whether they are equal in whole numbers, as a report prints them. Lives under 100 could agree so by chance. */
function isRoundedCopy(first: RecordSet, second: RecordSet): boolean {
  const telling = first.records.filter((record) => isFailure(record) && record.time >= 100);
  return telling.length >= 2 && tableKeyOf(first, Math.round) === tableKeyOf(second, Math.round);
}

/** How many motors failed at age 0. They have no records, yet they count against a target. */
export const deadOnArrival = ({ warnings }: RecordSet): number =>
  warnings.filter(({ code }) => code === 'dead_on_arrival').length;

/**
 * Compares the records that were read, so headers, formats, units and the order of rows make no difference.
 * @param isNamedAsCopy whether their names say so, which settles rows that could be equal by chance
 */
export function compareTables(first: RecordSet, second: RecordSet, isNamedAsCopy = false): TableLikeness {
  const growth = unitsIn(second) - unitsIn(first);
  const smaller = growth >= 0 ? first : second;
  const larger = growth >= 0 ? second : first;
  if (smaller.records.length === 0) return 'distinct';
  const labels = sharedLabels(smaller, larger);
  const overlap = overlapOf(smaller, larger, labels);

  if (isCopy(overlap) || (overlap.isContained && isNamedAsCopy)) {
    if (growth === 0) return 'same';
    const smallerSaysMore = labels.length < labelsIn(smaller).length || deadOnArrival(smaller) > deadOnArrival(larger);
    if (smallerSaysMore) return 'doubtful';
    return growth > 0 ? 'within' : 'contains';
  }
  if (overlap.isBeyondChance || overlap.isStart || overlap.isEqual || overlap.isNearlyEqual) return 'doubtful';
  if (Math.abs(growth) <= unitsIn(smaller) / 2 && isEarlierState(smaller, larger)) return 'doubtful';
  if (growth === 0 && (isEarlierState(larger, smaller) || isRoundedCopy(smaller, larger))) return 'doubtful';
  // The same lives under other serials or modes: a table that was renumbered or translated, or a slip.
  return labels.length > 0 && isCopy(overlapOf(smaller, larger, [])) ? 'doubtful' : 'distinct';
}
