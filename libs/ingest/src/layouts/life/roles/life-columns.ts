import type { Role } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { mayHoldTimes, namesOnlyAge } from '../../../columns/ages.ts';
import {
  areAllDifferent,
  assigned,
  filled,
  headersOf,
  unassigned,
  type Column,
  type Table,
} from '../../../columns/column.ts';
import { contest, ranked, Weight, type Contest, type Weigh } from '../../../columns/contest.ts';
import { holdsTimeUnits, motorColumn } from '../../../columns/motor-column.ts';
import { unitOf } from '../../../columns/sensors.ts';
import { weighStatus } from '../../../columns/status-column.ts';
import { namedAsStresses, type FoundStress } from '../../../columns/stress-columns.ts';
import { isNamed, mentions, namesTime } from '../../../headings/heading.ts';
import { unit, type Unit } from '../../../values/units.ts';
import { ageWeigher, timeUnitOf, weighStart } from './age-column.ts';
import { countWeigher, namesEachUnit } from './count-column.ts';
import { entryWeigher } from './entry-column.ts';
import { findOutcomes, hasAgeIn, hasRowForEachUnit, hasValueIn, type Outcomes } from './outcome-columns.ts';
import { findStresses, temperatureContest } from './stress-roles.ts';
import { survivorCounts } from './survivor-counts.ts';
import { weighTemperature } from './temperature-column.ts';

export const ROLES = [
  'time',
  'start',
  'entry',
  'status',
  'failures',
  'suspensions',
  'count',
  'mode',
  'motor',
  'temperature',
] as const;

/** Without `time`, `failures` and `suspensions` are lists of times; beside it, they are counts. */
export interface LifeColumns
  extends Outcomes, Readonly<Record<Exclude<(typeof ROLES)[number], keyof Outcomes>, Column | undefined>> {
  /** Beside `time` and `failures`: each column that counts suspensions. The first is `suspensions`. */
  readonly leavers: readonly Column[];
  readonly timeUnits: Column | undefined;
  readonly timeUnit: Unit;
  readonly temperatureUnit: Unit;
  readonly stresses: readonly FoundStress[];
  /** Those that `--column` calls stresses, and that no model has as one yet. */
  readonly laterStresses: readonly Column[];
  /** Whether a row of two lists is one unit, and not an entry of each list. */
  readonly isRowOneUnit: boolean;
  /** How each role was given out. The rows show whether a rival matters: see `watchRivals`. */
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

/** Beside a "Failure time" with gaps, the column of the hours that every unit has run. The gaps are the survivors. */
function agesOfSurvivors(table: Table, time: Column, weigh: Weigh): Column | undefined {
  const gaps = time.cells.flatMap((_, row) => (hasAgeIn(time, row) ? [] : [row]));
  if (gaps.length === 0 || !mentions(time, 'life') || assigned(table, 'time')) return undefined;
  const others = unassigned(table).filter((column) => column !== time && gaps.every((row) => hasValueIn(column, row)));
  // Where all units were to run equally long, the test hours weigh little, but they are still the survivors' ages.
  const [first, second] = ranked(others, weigh).filter(
    ({ column, weight }) => weight > Weight.Weak + 0.5 || (mentions(column, 'testTime') && namesOnlyAge(column)),
  );
  return second === undefined ? first?.column : undefined;
}

export function findLifeColumns(opened: Table): LifeColumns {
  const table = { ...opened, reserved: namedAsStresses(opened) };
  const { file } = table;
  const outcomes = findOutcomes(table);
  const taken = new Set<Column | undefined>(Object.values(outcomes));
  const contests: Contest[] = [];
  const take = (role: Role, weigh: Weigh) => {
    const weighFree: Weigh = (column) => (taken.has(column) ? Weight.None : weigh(column));
    const found = role === 'temperature' ? temperatureContest(table, weighFree) : contest(table, role, weighFree);
    contests.push(found);
    taken.add(found.winner);
    return found.winner;
  };

  // Beside lists of times, another column of hours is no reason to read the lists as counts.
  const areLists = outcomes.failures !== undefined && namesTime(outcomes.failures);
  const status = outcomes.failures && !areLists ? undefined : take('status', weighStatus);
  const weighAge = ageWeigher(table, (column) => !taken.has(column) && (!outcomes.failures || namesTime(column)));
  const time = areLists ? undefined : take('time', weighAge);
  const ages = time ?? outcomes.failures;
  const isGuess = time && !assigned(table, 'time') && !mayHoldTimes(time) && contests.at(-1)!.rivals.length > 0;
  if (!ages || isGuess) throw refusal('no_time_column', { file, columns: headersOf(table.columns) });
  const leavers = time && outcomes.failures ? survivorCounts(table, outcomes.failures, outcomes) : [];
  for (const column of leavers) taken.add(column);

  const start = take('start', weighStart);
  const survivors = time && !start && !outcomes.failures ? agesOfSurvivors(table, time, weighAge) : undefined;
  taken.add(survivors);
  const entry = take('entry', entryWeigher(ages));
  const mode = take('mode', weighMode);
  const temperature = take('temperature', weighTemperature);
  const motorCandidate = motorColumn(table, 'life');
  const isMotor =
    motorCandidate !== undefined && (isNamed(motorCandidate, 'motor') || assigned(table, 'motor') !== undefined);
  const areNamedMotors = table.columns.some(namesEachUnit) || (isMotor && areAllDifferent(motorCandidate));
  const isCounted = outcomes.failures && (time ?? outcomes.failureCounts ?? outcomes.suspensionCounts);
  const rowFacts = { areNamedMotors, areIntervals: start !== undefined, haveStatus: status !== undefined };
  const count = isCounted ? undefined : take('count', countWeigher(rowFacts));
  const motor = taken.has(motorCandidate) ? undefined : motorCandidate;
  const timeUnits = table.columns.find(holdsTimeUnits);
  const temperatureUnit = temperature && unitOf(table, temperature, 'temperature');
  const failures = survivors ? time : outcomes.failures;
  const suspensions = survivors ?? (time ? leavers[0] : outcomes.suspensions);
  const hasUnitRows = failures && suspensions && hasRowForEachUnit(failures, suspensions);
  const stresses = findStresses(table, temperature);
  const isFree = (column: Column) => !taken.has(column) && column !== motor && column !== timeUnits;
  return {
    ...outcomes,
    start,
    entry,
    status,
    failures,
    suspensions,
    count,
    mode,
    motor,
    temperature,
    timeUnits,
    leavers,
    stresses,
    laterStresses: (assigned(table, 'stress') ?? []).filter(
      (column) => !stresses.some((found) => found.column === column),
    ),
    time: survivors ? undefined : time,
    timeUnit: timeUnitOf(table, ages, timeUnits) ?? unit('h'),
    temperatureUnit: temperatureUnit?.dimension === 'temperature' ? temperatureUnit : unit('°C'),
    isRowOneUnit: isMotor || status !== undefined || survivors !== undefined || hasUnitRows === true,
    contests: contests.map((found) => ({ ...found, rivals: found.rivals.filter(isFree) })),
  };
}

/** Whether neither a life table nor the settings name its unit of time. */
export function assumesHours(table: Table): boolean {
  const { time, failures, timeUnits } = findLifeColumns(table);
  return timeUnitOf(table, (time ?? failures)!, timeUnits) === undefined;
}
