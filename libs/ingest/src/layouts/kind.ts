import type { Role } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { ageUnitOf, roughAge, stepsOf, timeUnitSetting } from '../columns/ages.ts';
import {
  assigned,
  filled,
  holdsDates,
  holdsTimesOfDay,
  isClock,
  mostly,
  numbersOf,
  unassigned,
  type Column,
  type Table,
} from '../columns/column.ts';
import { logTimeColumns } from '../columns/log-time.ts';
import { motorColumn } from '../columns/motor-column.ts';
import { isSensor, isTemperature } from '../columns/sensors.ts';
import { flagOf } from '../columns/status-column.ts';
import { namedAsStresses } from '../columns/stress-columns.ts';
import { isNamed, mentions } from '../headings/heading.ts';
import { distinctCount, median, risesAndFalls } from '../values/lists.ts';
import { roughQuantity } from '../values/numbers.ts';
import { statusWord } from '../values/statuses.ts';

type Kind = 'life' | 'log';

/** What a table's headers and first rows show about its kind. */
function signsOf(table: Table, free: readonly Column[], time: Column | undefined) {
  const motors = motorColumn(table, 'log')?.cells;
  const motorCount = distinctCount(motors ?? []);
  const steps = time ? stepsOf(time, motors) : [];
  const moves = steps.filter((step) => step !== 0);
  const typicalMove = median(moves);
  const evenMoves = moves.filter((step) => Math.abs(step - typicalMove) < 0.05 * Math.abs(typicalMove)).length;
  const isOrdered = risesAndFalls(steps).falls <= steps.length / 20;
  const isNewestFirst = steps.length > 2 && typicalMove < 0;
  const hasAges = time?.cells.some((cell) => (roughAge(cell, undefined) ?? 0) > 0) ?? false;
  const hasClock =
    time !== undefined && (isClock(time) || isNamed(time, 'axis') || (holdsTimesOfDay(time) && free.some(holdsDates)));
  return {
    time,
    status: free.find(isStatus),
    hasClock,
    hasGroups: free.some((column) => isNamed(column, 'count', 'start', 'lastInspection', 'failures', 'failureCount')),
    hasRowPerMotor: motorCount > 1 && motorCount === motors?.length && hasAges,
    motorsRepeat: isOrdered && motors !== undefined && motors.length >= 2 * motorCount,
    isOrdered,
    isEvenlySpaced: moves.length >= 4 && evenMoves >= 0.8 * moves.length,
    startsAtZero: time !== undefined && numbersOf(time).at(isNewestFirst ? -1 : 0) === 0,
  };
}

type Signs = ReturnType<typeof signsOf>;

function isStatus(column: Column): boolean {
  if (isNamed(column, 'censorCode', 'failures', 'suspensions', 'failureCount', 'suspensionCount')) return true;
  if (flagOf(column) !== undefined) return true;
  const cells = filled(column);
  return cells.length > 0 && (isNamed(column, 'status') || cells.every((cell) => cell.length > 1 && statusWord(cell)));
}

/** Read as lives, the times of a log whose channels have unknown names would give a plausible and absurd fit. */
function kindWithoutSensors(table: Table, free: readonly Column[], signs: Signs): Kind | undefined {
  const { time, status, hasGroups, hasClock, isEvenlySpaced, startsAtZero, isOrdered } = signs;
  const isChannel = (column: Column) =>
    column !== time &&
    mostly(column, roughQuantity) &&
    !isNamed(column, 'motor', 'motorOrCounter', 'maybeCount', 'grouping');
  const looksSampled = hasClock || isEvenlySpaced || (startsAtZero && isOrdered);
  if (status || hasGroups || !looksSampled || !free.some(isChannel)) return 'life';
  // No log is judged in cycles or km, so to take this for one would only lead to advice that cannot help.
  const timeUnit = time && (ageUnitOf(table, time) ?? timeUnitSetting(table));
  return timeUnit?.dimension === 'usage' ? undefined : 'log';
}

function kindWithSensors(table: Table, sensors: readonly Column[], signs: Signs): Kind | undefined {
  const { time, status, hasGroups, hasClock, motorsRepeat, isEvenlySpaced, startsAtZero, isOrdered } = signs;
  if (hasClock || (motorsRepeat && !hasGroups) || (startsAtZero && isEvenlySpaced)) return 'log';
  // A life table's only sensors are its test temperature and its stresses, which take a few values.
  const rows = table.layout.sample.length;
  const stresses = namedAsStresses(table);
  const hasFewValues = sensors.every(
    (column) =>
      (isTemperature(column) || stresses.includes(column)) && distinctCount(column.cells) <= Math.min(10, rows / 2),
  );
  if (status === undefined) {
    if (startsAtZero || (isEvenlySpaced && !hasGroups)) return 'log';
    if ((time !== undefined && mentions(time, 'life')) || (hasFewValues && (hasGroups || !isOrdered))) return 'life';
    return isOrdered && !hasFewValues && !hasGroups ? 'log' : undefined;
  }

  if (hasGroups) return 'life';
  const outcomes = new Set(filled(status).map((cell) => statusWord(cell) ?? cell));
  // One state throughout, such as OK, is a bench's state and no status of failures and suspensions.
  const isSteady = outcomes.size === 1 && !outcomes.has('failed');
  const looksSampled = isEvenlySpaced || (startsAtZero && rows > 1) || (rows >= 100 && !hasFewValues);
  if (isSteady && isOrdered && looksSampled) return 'log';
  const mayBeShortLog = rows > 2 && !hasFewValues && (isSteady || startsAtZero);
  const mayBeLog = isEvenlySpaced || (isOrdered && (rows >= 100 || mayBeShortLog));
  return !mayBeLog || (hasFewValues && outcomes.has('failed')) ? 'life' : undefined;
}

/** Whether a file is a life table or a log. In real doubt it is refused, since either misreading gives a wrong life. */
export function kindOf(table: Table): Kind {
  if (table.settings.kind) return table.settings.kind;
  const has = (role: Role) => (assigned(table, role)?.length ?? 0) > 0;
  if (has('status') || has('start') || has('entry') || has('count')) return 'life';
  if (has('vibration') || has('current') || has('current_imbalance') || has('efficiency')) return 'log';

  const free = unassigned(table);
  const [time] = assigned(table, 'time') ?? logTimeColumns(table, free);
  const sensors = [...(assigned(table, 'temperature') ?? []), ...free.filter(isSensor)];
  const signs = signsOf(table, free, time);
  if (signs.hasRowPerMotor) return 'life';
  const kind = sensors.length === 0 ? kindWithoutSensors(table, free, signs) : kindWithSensors(table, sensors, signs);
  if (kind === undefined) throw refusal('ambiguous_kind', { file: table.file });
  return kind;
}
