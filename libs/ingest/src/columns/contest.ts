/**
 * The one rule by which columns get their roles.
 *
 * 1. A role that `--column` gives is not in question.
 * 2. Otherwise every free column is weighed for the role, by its name, its unit and its values.
 * 3. The heaviest takes the role, if it weighs enough. Those that it does not clearly outweigh are its rivals.
 * 4. A rival that would change the result stops the reading, with a question that names it.
 *
 * Each role has its weights, and its test of whether a rival changes the result, in a file of its own.
 */
import type { Role } from '@motorlife/domain';
import { refusal, type InputError } from '@motorlife/messages';
import { assigned, headersOf, unassigned, type Column, type Table } from './column.ts';

/** A role's weights are these, or lie between them. A step from `Last` upwards is a clear lead. */
export const Weight = {
  /** Its name, unit or values rule it out. */
  None: 0,
  /** It could have the role, but gets it only from `--column`. */
  Doubt: 1,
  /** It gets the role for want of any other. */
  Last: 2,
  Weak: 4,
  Plain: 6,
  Strong: 8,
  Certain: 10,
} as const;

const CLEAR_LEAD = 2;

export type Weigh = (column: Column) => number;

export interface Contest {
  readonly role: Role;
  readonly winner: Column | undefined;
  /** Heaviest first. */
  readonly rivals: readonly Column[];
}

/** The free columns that could have a role: heaviest first, and equal ones from the left. */
export function ranked(free: readonly Column[], weigh: Weigh): { column: Column; weight: number }[] {
  return free
    .map((column) => ({ column, weight: weigh(column) }))
    .filter(({ weight }) => weight > Weight.None)
    .sort((a, b) => b.weight - a.weight);
}

/** The contest for a role that one column has. */
export function contest(table: Table, role: Role, weigh: Weigh): Contest {
  const assignedColumns = assigned(table, role);
  if (assignedColumns && assignedColumns.length > 1) {
    throw refusal('ambiguous_column', { file: table.file, role, columns: headersOf(assignedColumns) });
  }
  if (assignedColumns) return { role, winner: assignedColumns[0], rivals: [] };
  const candidates = ranked(unassigned(table), weigh);
  const [first] = candidates;
  const winner = first && first.weight >= Weight.Last ? first : undefined;
  const rivals = candidates.filter((other) => other !== winner && (winner?.weight ?? 0) - other.weight < CLEAR_LEAD);
  return { role, winner: winner?.column, rivals: rivals.map(({ column }) => column) };
}

/** The contest for a role that several sensors share. Any loser could show a failure, so all are rivals. */
export function sharedContest(table: Table, role: Role, weigh: Weigh): { winners: Column[]; rivals: Column[] } {
  const assignedColumns = assigned(table, role);
  if (assignedColumns) return { winners: assignedColumns, rivals: [] };
  const candidates = ranked(unassigned(table), weigh);
  const needed = Math.max(candidates[0]?.weight ?? 0, Weight.Last);
  return {
    winners: candidates.filter(({ weight }) => weight === needed).map(({ column }) => column),
    rivals: candidates.filter(({ weight }) => weight < needed).map(({ column }) => column),
  };
}

/** The question that a rival raises. Without a winner, it is whether the file has an entry age or a count at all. */
export function rivalQuestion({ file }: Table, { role, winner }: Contest, rival: Column): InputError {
  if (winner) return refusal('ambiguous_column', { file, role, columns: headersOf([winner, rival]) });
  return refusal(role === 'entry' ? 'possible_entry' : 'possible_count_column', { file, column: rival.header });
}

/** The winner, once the first rows show that no rival would change the result. */
export function settled(table: Table, found: Contest, changesResult: (rival: Column) => boolean): Column | undefined {
  const rival = found.rivals.find(changesResult);
  if (rival) throw rivalQuestion(table, found, rival);
  return found.winner;
}
