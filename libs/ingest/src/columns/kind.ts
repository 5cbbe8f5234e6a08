import { refusal } from '@motorlife/messages';
import type { Table } from '../table.ts';
import { parseDuration, roughQuantity } from '../values/numbers.ts';
import { statusWord } from '../values/statuses.ts';
import { assigned, filled, numbersOf, unassigned } from './column.ts';
import type { Column } from './column.ts';
import { isNamed, mentions } from './heading.ts';
import { motorColumn } from './motor-column.ts';
import { isSensor, isTemperature } from './sensors.ts';
import { holdsDates, holdsTimesOfDay, logTimeColumns } from './time-columns.ts';

/** How the first rows follow one another, motor by motor. */
function sequence(table: Table, time: Column | undefined) {
  const motors = motorColumn(table, 'log')?.cells;
  const last = new Map<string, number>();
  const steps: number[] = [];
  time?.cells.forEach((cell, row) => {
    const [motor, value] = [motors?.[row] ?? '', (roughQuantity(cell) ?? parseDuration(cell))?.value];
    if (value === undefined) return;
    if (last.has(motor)) steps.push(value - last.get(motor)!);
    last.set(motor, value);
  });
  const median = steps.toSorted((a, b) => a - b)[steps.length >> 1] ?? 0;
  const even = steps.filter((step) => Math.abs(step - median) < 0.05 * median).length;
  const motorCount = new Set(motors).size;
  return {
    rowPerMotor: motorCount > 1 && motorCount === motors?.length,
    motorsRepeat: motors !== undefined && motors.length >= 3 * motorCount,
    ordered: steps.filter((step) => step < 0).length <= steps.length / 20,
    evenlySpaced: steps.length >= 4 && even >= 0.8 * steps.length,
    fromZero: time !== undefined && numbersOf(time)[0] === 0,
  };
}

/** Whether a file is a life table or a log. In real doubt it is refused, since either misreading gives a wrong life. */
export function kindOf(table: Table): 'life' | 'log' {
  if (table.settings.kind) return table.settings.kind;
  const has = (role: Parameters<typeof assigned>[1]) => (assigned(table, role)?.length ?? 0) > 0;
  if (has('status') || has('start') || has('count')) return 'life';
  if (has('vibration') || has('current') || has('current_imbalance') || has('efficiency')) return 'log';

  const free = unassigned(table);
  const time = (assigned(table, 'time') ?? logTimeColumns(table, free))[0];
  const sensors = [...(assigned(table, 'temperature') ?? []), ...free.filter(isSensor)];
  const status = free.find(
    (column) =>
      isNamed(column, 'failedFlag', 'censoredFlag', 'censorCode', 'failures', 'suspensions') ||
      (isNamed(column, 'status') && filled(column).length > 0) ||
      (filled(column).length > 0 && filled(column).every((cell) => cell.length > 1 && statusWord(cell))),
  );
  const dated = time !== undefined && (holdsDates(time) || (holdsTimesOfDay(time) && free.some(holdsDates)));
  const clocked = time !== undefined && (dated || isNamed(time, 'axis') || mentions(time, 'clock'));
  const { rowPerMotor, motorsRepeat, ordered, evenlySpaced, fromZero } = sequence(table, time);
  const grouped = free.some((column) => isNamed(column, 'count', 'start', 'lastInspection'));
  if (rowPerMotor) return 'life';

  if (sensors.length === 0) {
    // Read as lives, the times of a log whose channels have unknown names would give a plausible and absurd fit.
    const channels = free.some((column) => column !== time && numbersOf(column).some((n) => !Number.isInteger(n)));
    return !status && !grouped && channels && (clocked || evenlySpaced || (fromZero && ordered)) ? 'log' : 'life';
  }
  const rows = table.layout.sample.length;
  const varies = sensors.some((column) => new Set(column.cells).size > Math.min(10, rows / 2));
  const sampled = clocked || (ordered && varies && (motorsRepeat || evenlySpaced || rows >= 100));
  const stressOnly = sensors.every((column) => isTemperature(column) && !mentions(column, 'winding'));
  if (status) {
    const meanings = new Set(status.cells.map(statusWord));
    if (!sampled && (stressOnly || meanings.has('failed') || !(fromZero && ordered))) return 'life';
    if (!meanings.has('failed') || clocked || motorsRepeat) return 'log';
  } else {
    if (time !== undefined && mentions(time, 'life')) return 'life';
    if (sampled || fromZero || (!stressOnly && ordered)) return 'log';
    if (stressOnly && (grouped || (!ordered && !varies))) return 'life';
    if (varies && ordered && !grouped) return 'log';
    if (!stressOnly && (evenlySpaced || motorsRepeat)) return 'log';
  }
  throw refusal('ambiguous_kind', { file: table.file });
}
