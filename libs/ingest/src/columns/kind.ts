import type { Role } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import type { Table } from '../table.ts';
import { roughQuantity } from '../values/numbers.ts';
import { statusWord } from '../values/statuses.ts';
import { ageUnit } from '../values/units.ts';
import { assigned, filled, mostly, numbersOf, unassigned } from './column.ts';
import type { Column } from './column.ts';
import { isNamed, mentions } from './heading.ts';
import { logTimeColumns, stepsOf } from './log-time.ts';
import { motorColumn } from './motor-column.ts';
import { isSensor, isTemperature } from './sensors.ts';
import { flagOf } from './status-column.ts';
import { ageUnitOf, holdsDates, holdsTimesOfDay, roughAge } from './time-columns.ts';

/** How the first rows follow one another, motor by motor. */
function sequence(table: Table, time: Column | undefined) {
  const motors = motorColumn(table, 'log')?.cells;
  const steps = time ? stepsOf(time, motors) : [];
  const rises = steps.filter((step) => step !== 0);
  const median = rises.toSorted((a, b) => a - b)[rises.length >> 1] ?? 0;
  const even = rises.filter((step) => Math.abs(step - median) < 0.05 * Math.abs(median)).length;
  const motorCount = new Set(motors).size;
  const ordered = steps.filter((step) => step < 0).length <= steps.length / 20;
  return {
    rowPerMotor:
      motorCount > 1 &&
      motorCount === motors?.length &&
      time !== undefined &&
      time.cells.some((cell) => (roughAge(cell, undefined) ?? 0) > 0),
    ordered,
    motorsRepeat: ordered && motors !== undefined && motors.length >= 2 * motorCount,
    evenlySpaced: rises.length >= 4 && even >= 0.8 * rises.length,
    // A log may have its newest row first.
    fromZero: time !== undefined && numbersOf(time).at(steps.length > 2 && median < 0 ? -1 : 0) === 0,
  };
}

const isStatus = (column: Column): boolean =>
  isNamed(column, 'censorCode', 'failures', 'suspensions', 'failureCount', 'suspensionCount') ||
  flagOf(column) !== undefined ||
  (filled(column).length > 0 &&
    (isNamed(column, 'status') || filled(column).every((cell) => cell.length > 1 && statusWord(cell))));

/** Whether a file is a life table or a log. In real doubt it is refused, since either misreading gives a wrong life. */
export function kindOf(table: Table): 'life' | 'log' {
  if (table.settings.kind) return table.settings.kind;
  const has = (role: Role) => (assigned(table, role)?.length ?? 0) > 0;
  if (has('status') || has('start') || has('count')) return 'life';
  if (has('vibration') || has('current') || has('current_imbalance') || has('efficiency')) return 'log';

  const free = unassigned(table);
  const time = (assigned(table, 'time') ?? logTimeColumns(table, free))[0];
  const sensors = [...(assigned(table, 'temperature') ?? []), ...free.filter(isSensor)];
  const status = free.find(isStatus);
  const dated = time !== undefined && (holdsDates(time) || (holdsTimesOfDay(time) && free.some(holdsDates)));
  const clocked = time !== undefined && (dated || isNamed(time, 'axis') || mentions(time, 'clock'));
  const { rowPerMotor, motorsRepeat, ordered, evenlySpaced, fromZero } = sequence(table, time);
  const grouped = free.some((column) =>
    isNamed(column, 'count', 'start', 'lastInspection', 'failures', 'failureCount'),
  );
  if (rowPerMotor) return 'life';

  if (sensors.length === 0) {
    // Read as lives, the times of a log whose channels have unknown names would give a plausible and absurd fit.
    const isChannel = (column: Column) =>
      column !== time &&
      mostly(column, roughQuantity) &&
      !isNamed(column, 'motor', 'motorOrCounter', 'maybeCount', 'grouping');
    const sampled = clocked || evenlySpaced || (fromZero && ordered);
    if (status || grouped || !sampled || !free.some(isChannel)) return 'life';
    // No log is judged in cycles or km, so to take this for one would only lead to advice that cannot help.
    const given = table.settings.time_unit === undefined ? undefined : ageUnit(table.settings.time_unit);
    if (time && (ageUnitOf(table, time) ?? given)?.dimension === 'usage')
      throw refusal('ambiguous_kind', { file: table.file });
    return 'log';
  }

  // A life table's only sensor is its test temperature, which takes a few values.
  const rows = table.layout.sample.length;
  const fewValues = sensors.every(
    (column) => isTemperature(column) && new Set(column.cells).size <= Math.min(10, rows / 2),
  );
  const surelySampled = clocked || (motorsRepeat && !grouped) || (fromZero && evenlySpaced);
  if (surelySampled) return 'log';
  if (status) {
    const outcomes = new Set(filled(status).map((cell) => statusWord(cell) ?? cell));
    // One state throughout, such as OK, is a bench's state and no status of failures and suspensions.
    const steady = outcomes.size === 1 && !outcomes.has('failed');
    if (steady && ordered && !grouped && (evenlySpaced || (fromZero && rows > 1) || (rows >= 100 && !fewValues)))
      return 'log';
    const likeLog = evenlySpaced || (ordered && (rows >= 100 || (rows > 2 && !fewValues && (steady || fromZero))));
    if (grouped || !likeLog || (fewValues && outcomes.has('failed'))) return 'life';
  } else {
    if (fromZero || (evenlySpaced && !grouped)) return 'log';
    if ((time !== undefined && mentions(time, 'life')) || (fewValues && (grouped || !ordered))) return 'life';
    if (ordered && !fewValues && !grouped) return 'log';
  }
  throw refusal('ambiguous_kind', { file: table.file });
}
