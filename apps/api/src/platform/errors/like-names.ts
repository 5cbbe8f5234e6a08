import { refusalOf } from './faults.ts';

/** What a reader sees of a name: not its letter case, the width of its letters, its runs of spaces or invisible marks. */
export const nameKey = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();

interface Named {
  readonly id: string;
  readonly name: string;
}

/**
 * Refuses a name that reads like another row's. The database's `lower` would not do, since what it folds depends on its
 * locale. A row may keep the name that it has, as 0.1.0 stored `alpha` beside `Alpha`.
 */
export function checkNameIsFree(name: string, field: string, rows: readonly Named[], ownId?: string): void {
  if (rows.some((row) => row.id === ownId && row.name === name)) return;
  const key = nameKey(name);
  const other = rows.find((row) => row.id !== ownId && nameKey(row.name) === key);
  if (other) throw refusalOf(field, 'name_taken', { name: other.name });
}
