import type { ColumnUse, Role } from '@motorlife/domain';
import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { assigned, filled, headersOf, unassigned } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { contest, ranked, Weight } from '../columns/contest.ts';
import type { Contest, Weigh } from '../columns/contest.ts';
import { isNamed, mentions, namesTime } from '../columns/heading.ts';
import { areAllDifferent, holdsTimeUnits, motorColumn } from '../columns/motor-column.ts';
import { unitOf } from '../columns/sensors.ts';
import { weighStatus } from '../columns/status-column.ts';
import { holdsTimesOfDay, isClock, mayHoldTimes, namesOnlyAge } from '../columns/time-columns.ts';
import { unit } from '../values/units.ts';
import type { Unit } from '../values/units.ts';
import { ageWeigher, weighEntry, weighStart } from './age-column.ts';
import { timeUnitOf } from './age-unit.ts';
import { countWeigher, namesEachUnit } from './count-column.ts';
import { findOutcomes, hasAgeIn, hasRowForEachUnit, hasValueIn } from './outcome-columns.ts';
import type { Outcomes } from './outcome-columns.ts';
import { survivorCounts } from './survivor-counts.ts';
import { weighTemperature } from './temperature-column.ts';

const ROLES = ['time', 'start', 'status', 'failures', 'suspensions', 'count', 'mode', 'motor', 'temperature'] as const;

/** Without `time`, `failures` and `suspensions` are lists of times; beside it, they are counts. */
export interface LifeColumns extends Outcomes, Readonly<Record<(typeof ROLES)[number], Column | undefined>> {
  /** Beside `time` and `failures`: each column that counts suspensions. The first is `suspensions`. */
  readonly leavers: readonly Column[];
  readonly timeUnits: Column | undefined;
  readonly timeUnit: Unit;
  readonly temperatureUnit: Unit;
  /** Whether a row of two lists is one unit, and not an entry of each list. */
  readonly isRowOneUnit: boolean;
  /** How each role was won. The rows show whether a rival matters: see `watchRivals`. */
  readonly contests: readonly Contest[];
}

/** A failure mode is empty for the survivors, and a mode of operation is not. */
function weighMode(column: Column): number {
  if (!isNamed(column, 'mode')) return Weight.None;
  if (isNamed(column, 'failureMode')) return Weight.Certain;
  const isCause = /cause|mechanism|ursache|원인|메커니즘|原因/.test(column.bare);
  if (filled(column).length === column.cells.length) return isCause ? Weight.Last : Weight.Weak;
  return isCause ? Weight.Plain : Weight.Strong;
}

/** "Failure time" with gaps, beside the hours that every unit has run: the gaps are the survivors. */
function agesOfSurvivors(columns: Columns, time: Column, weigh: Weigh): Column | undefined {
  const gaps = time.cells.flatMap((_, row) => (hasAgeIn(time, row) ? [] : [row]));
  if (gaps.length === 0 || !mentions(time, 'life') || assigned(columns, 'time')) return undefined;
  const others = unassigned(columns).filter(
    (column) => column !== time && gaps.every((row) => hasValueIn(column, row)),
  );
  // Where all units were to run equally long, the test hours weigh little, but they are still the survivors' ages.
  const [first, second] = ranked(others, weigh).filter(
    ({ column, weight }) => weight > Weight.Weak + 0.5 || (mentions(column, 'testTime') && namesOnlyAge(column)),
  );
  return second === undefined ? first?.column : undefined;
}

export function findLifeColumns(columns: Columns): LifeColumns {
  const { file } = columns;
  const given = assigned(columns, 'entry')?.[0];
  if (given) throw refusal('entry_not_supported', { file, column: given.header });
  const outcomes = findOutcomes(columns);
  const taken = new Set<Column | undefined>(Object.values(outcomes));
  const contests: Contest[] = [];
  const take = (role: Role, weigh: Weigh) => {
    const found = contest(columns, role, (column) => (taken.has(column) ? Weight.None : weigh(column)));
    contests.push(found);
    taken.add(found.winner);
    return found.winner;
  };

  // Beside lists of times, another column of hours is no reason to read the lists as counts.
  const areLists = outcomes.failures !== undefined && namesTime(outcomes.failures);
  const status = outcomes.failures && !areLists ? undefined : take('status', weighStatus);
  const weighAge = ageWeigher(columns, (column) => !taken.has(column) && (!outcomes.failures || namesTime(column)));
  const time = areLists ? undefined : take('time', weighAge);
  const ages = time ?? outcomes.failures;
  const isGuess = time && !assigned(columns, 'time') && !mayHoldTimes(time) && contests.at(-1)!.rivals.length > 0;
  if (!ages || isGuess) throw refusal('no_time_column', { file, columns: headersOf(columns.all) });
  const leavers = time && outcomes.failures ? survivorCounts(columns, outcomes.failures, outcomes) : [];
  for (const column of leavers) taken.add(column);

  const start = take('start', weighStart);
  const survivors = time && !start && !outcomes.failures ? agesOfSurvivors(columns, time, weighAge) : undefined;
  taken.add(survivors);
  take('entry', weighEntry);
  const mode = take('mode', weighMode);
  const temperature = take('temperature', weighTemperature);
  const motorFound = motorColumn(columns, 'life');
  const isMotor =
    motorFound !== undefined && (isNamed(motorFound, 'motor') || assigned(columns, 'motor') !== undefined);
  const areNamedMotors = columns.all.some(namesEachUnit) || (isMotor && areAllDifferent(motorFound));
  const isCounted = outcomes.failures && (time ?? outcomes.failureCounts ?? outcomes.suspensionCounts);
  const count = isCounted
    ? undefined
    : take(
        'count',
        countWeigher({ areNamedMotors, areIntervals: start !== undefined, haveStatus: status !== undefined }),
      );
  const motor = taken.has(motorFound) ? undefined : motorFound;
  const timeUnits = columns.all.find(holdsTimeUnits);
  const temperatureUnit = temperature && unitOf(columns, temperature, 'temperature');
  const failures = survivors ? time : outcomes.failures;
  const suspensions = survivors ?? (time ? leavers[0] : outcomes.suspensions);
  const hasUnitRows = failures && suspensions && hasRowForEachUnit(failures, suspensions);
  const isFree = (column: Column) => !taken.has(column) && column !== motor && column !== timeUnits;
  return {
    ...outcomes,
    ...{ start, status, failures, suspensions, count, mode, motor, temperature, timeUnits },
    leavers,
    time: survivors ? undefined : time,
    timeUnit: timeUnitOf(columns, ages, timeUnits) ?? unit('h'),
    temperatureUnit: temperatureUnit?.dimension === 'temperature' ? temperatureUnit : unit('°C'),
    isRowOneUnit: isMotor || status !== undefined || survivors !== undefined || hasUnitRows === true,
    contests: contests.map((found) => ({ ...found, rivals: found.rivals.filter(isFree) })),
  };
}

/** The columns that have a role. */
export function columnsRead(found: LifeColumns): Column[] {
  const { leavers, failureCounts, suspensionCounts, timeUnits } = found;
  return [...ROLES.map((role) => found[role]), ...leavers.slice(1), failureCounts, suspensionCounts, timeUnits].filter(
    (column) => column !== undefined,
  );
}

/** Whether neither a life table nor the settings name its unit of time. */
export function assumesHours(columns: Columns): boolean {
  const { time, failures, timeUnits } = findLifeColumns(columns);
  return timeUnitOf(columns, (time ?? failures)!, timeUnits) === undefined;
}

export function lifeColumnUses(found: LifeColumns): ColumnUse[] {
  const uses = ROLES.flatMap((role): ColumnUse[] => {
    const column = found[role];
    const isAge =
      role === 'time' || role === 'start' || (!found.time && (role === 'failures' || role === 'suspensions'));
    const used = isAge ? found.timeUnit : role === 'temperature' ? found.temperatureUnit : null;
    return column ? [{ role, header: column.header, unit: used?.symbol ?? null }] : [];
  });
  const counts = [found.failureCounts, found.suspensionCounts].filter((column) => column !== undefined);
  return [
    ...uses,
    ...found.leavers.slice(1).map(({ header }): ColumnUse => ({ role: 'suspensions', header, unit: null })),
    ...counts.map(({ header }): ColumnUse => ({ role: 'count', header, unit: null })),
  ];
}

/** Tells of the other columns of times, which the age clearly outweighed or which agree with it. */
function otherAges(columns: Columns, found: LifeColumns): Message[] {
  const read = new Set(columnsRead(found));
  const isAge = (column: Column) => mayHoldTimes(column) && !isClock(column) && !holdsTimesOfDay(column);
  const others = unassigned(columns).filter((column) => !read.has(column) && isAge(column));
  if (others.length === 0 || assigned(columns, 'time')) return [];
  const column = (found.time ?? found.failures)!.header;
  return [message('other_time_columns', { file: columns.file, column, columns: headersOf(others) })];
}

/** What was assumed about the column of ages. Under a name that is not known, they may be in any unit. */
export function ageWarnings(columns: Columns, found: LifeColumns): Message[] {
  const { time, timeUnits } = found;
  const isGuess = time?.named && !namesTime(time) && !assigned(columns, 'time');
  if (!isGuess || timeUnitOf(columns, time, timeUnits) !== undefined) return otherAges(columns, found);
  return [
    ...otherAges(columns, found),
    message('unit_assumed', { file: columns.file, column: time.header, unit: 'h' }),
  ];
}
