import type { ColumnUse } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import { mayHoldTimes } from '../../../columns/ages.ts';
import {
  assigned,
  headersOf,
  holdsTimesOfDay,
  isClock,
  unassigned,
  type Column,
  type Table,
} from '../../../columns/column.ts';
import { stressUses } from '../../../columns/stress-columns.ts';
import { namesTime } from '../../../headings/heading.ts';
import { timeUnitOf } from './age-column.ts';
import { ROLES, type LifeColumns } from './life-columns.ts';

/** The columns that have a role, or are stresses. */
export const columnsRead = (found: LifeColumns): Column[] => [
  ...columnsOfRecords(found),
  ...found.stresses.map(({ column }) => column),
];

/** The columns whose cells become a record's own members, whatever the stresses are. */
export function columnsOfRecords(found: LifeColumns): Column[] {
  const { leavers, failureCounts, suspensionCounts, timeUnits } = found;
  const columns = [...ROLES.map((role) => found[role]), ...leavers, failureCounts, suspensionCounts, timeUnits];
  return columns.filter((column) => column !== undefined);
}

export function lifeColumnUses(found: LifeColumns): ColumnUse[] {
  const ageRoles = found.time ? ['time', 'start', 'entry'] : ['start', 'entry', 'failures', 'suspensions'];
  function use(role: ColumnUse['role'], column: Column | undefined): ColumnUse[] {
    if (column === undefined) return [];
    if (role === 'temperature') return [{ role, header: column.header, unit: found.temperatureUnit.symbol }];
    return [{ role, header: column.header, unit: ageRoles.includes(role) ? found.timeUnit.symbol : null }];
  }
  return [
    ...ROLES.flatMap((role) => use(role, found[role])),
    ...found.leavers.slice(1).flatMap((column) => use('suspensions', column)),
    ...use('count', found.failureCounts),
    ...use('count', found.suspensionCounts),
    ...stressUses(found.stresses),
    ...found.laterStresses.flatMap((column) => use('stress', column)),
  ];
}

/** What was assumed in choosing the column of ages. */
export function ageWarnings(table: Table, found: LifeColumns): Message[] {
  if (assigned(table, 'time')) return [];
  const { file } = table;
  const { time, timeUnits } = found;
  const warnings: Message[] = [];
  // The other columns of times were clearly outweighed, or agree with the ages.
  const read = new Set(columnsRead(found));
  const isAge = (column: Column) => mayHoldTimes(column) && !isClock(column) && !holdsTimesOfDay(column);
  const others = headersOf(unassigned(table).filter((column) => !read.has(column) && isAge(column)));
  const column = (time ?? found.failures)!.header;
  if (others.length > 0) warnings.push(message('other_time_columns', { file, column, columns: others }));
  // Under a name that is not known, ages may be in any unit.
  if (time?.named && !namesTime(time) && timeUnitOf(table, time, timeUnits) === undefined) {
    warnings.push(message('unit_assumed', { file, column, unit: 'h' }));
  }
  return warnings;
}
