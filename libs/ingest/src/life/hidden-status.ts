import { refusal } from '@motorlife/messages';
import { assigned, mostly, unassigned } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { isNamed } from '../columns/heading.ts';
import { isValue } from '../values/is-value.ts';
import { statusWord } from '../values/statuses.ts';
import { excerpt } from '../values/text.ts';

const speaksOfSurvival = (cell: string): boolean =>
  (cell.length > 1 && statusWord(cell) === 'suspended') ||
  /\b(running|no failure|suspended|censored|survived)\b|중단|미고장/i.test(cell);

/**
 * In a table with no status every row has failed, unless the status is there under a name that is not known.
 * This watches the other columns of such a table, and refuses it if one could be that status.
 */
export function watchForStatus(columns: Columns, used: readonly (Column | undefined)[], mode: Column | undefined) {
  const denied = assigned(columns, 'status') !== undefined;
  const unknown = unassigned(columns).filter(
    (c) => !used.includes(c) && !isNamed(c, 'grouping') && !(c.unit && mostly(c, isValue)),
  );
  const watched = (denied ? [] : unknown).map((column) => ({ column, values: new Set<string>() }));
  const modes = new Set<string>();
  let rows = 0;
  return {
    see(cells: readonly string[]): void {
      rows++;
      for (const { column, values } of watched) if (values.size < 20) values.add(cells[column.index] ?? '');
      if (mode && !denied && modes.size < 20) modes.add(cells[mode.index] ?? '');
    },
    check(): void {
      const survivors = (values: Set<string>) =>
        (values.has('F') && values.has('S')) || [...values].some(speaksOfSurvival);
      const noMode = [...modes].some((value) => /^(none|no|na|n\/a|-+|없음|keine?|)$/i.test(value));
      const suspect =
        watched.find(({ values }) => (values.size === 2 && rows > 2) || survivors(values)) ??
        (mode && modes.size > 1 && (noMode || survivors(modes)) ? { column: mode, values: modes } : undefined);
      if (suspect === undefined) return;
      const values = [...suspect.values].map((value) => `"${excerpt(value)}"`);
      throw refusal('possible_status', { file: columns.file, column: suspect.column.header, values });
    },
  };
}
