import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { filtersOf, passes } from '../columns/selection.ts';
import type { Filter } from '../columns/selection.ts';
import type { Row } from '../layout/rows.ts';
import type { Table } from '../table.ts';

/** Those of a table's first rows that `--where` keeps. */
export function firstKept(table: Table): Row[] {
  const filters = filtersOf(table);
  return table.layout.sample.filter(({ cells }) =>
    filters.every((filter) => passes(filter, cells[filter.column.index] ?? '')),
  );
}

interface Followed {
  readonly filter: Filter;
  /** The cell in the row above, and the last one that was filled. */
  above: string;
  lastFilled: string;
  /** Whether a value stands in two rows running, as it never does in a column of merged cells. */
  repeats: boolean;
  /** The first empty cell that left its row out, and the first such under a value that is wanted. */
  emptyLine?: number;
  mergedLine?: number;
}

/** Applies `--where` to a life table's rows. Of merged cells only the first has the value, which would lose the rest. */
export class RowSelection {
  private readonly file: string;
  private readonly followed: Followed[];

  constructor(file: string, filters: readonly Filter[]) {
    this.file = file;
    this.followed = filters.map((filter) => ({ filter, above: '', lastFilled: '', repeats: false }));
  }

  keeps({ cells, line }: Row): boolean {
    let isKept = true;
    for (const one of this.followed) {
      const cell = cells[one.filter.column.index] ?? '';
      const isWanted = passes(one.filter, cell);
      isKept &&= isWanted;
      if (cell !== '') {
        one.repeats ||= cell === one.above;
        one.lastFilled = cell;
      } else if (!isWanted) {
        one.emptyLine ??= line;
        if (passes(one.filter, one.lastFilled)) one.mergedLine ??= line;
      }
      one.above = cell;
    }
    return isKept;
  }

  finish(): Message[] {
    const { file } = this;
    return this.followed.flatMap(({ filter, repeats, emptyLine, mergedLine }) => {
      const column = filter.column.header;
      if (mergedLine !== undefined && !repeats)
        throw refusal('possible_merged_cells', { file, line: mergedLine, column });
      return emptyLine === undefined ? [] : [message('blank_not_matched', { file, line: emptyLine, column })];
    });
  }
}
