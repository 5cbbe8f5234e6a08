import { message, refusal, type Message } from '@motorlife/messages';
import { cellOf } from '../../../columns/column.ts';
import type { Filter } from '../../../columns/selection.ts';
import type { Row } from '../../../rows/layout.ts';
import { passes } from '../../../values/wanted.ts';

interface FilterState {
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

/** Applies `--where` to a life table's rows. It refuses merged cells, of which only the first row would be kept. */
export class RowSelection {
  private readonly states: FilterState[];

  constructor(
    private readonly file: string,
    filters: readonly Filter[],
  ) {
    this.states = filters.map((filter) => ({ filter, above: '', lastFilled: '', repeats: false }));
  }

  keeps(row: Row): boolean {
    let isKept = true;
    for (const state of this.states) {
      const cell = cellOf(row, state.filter.column);
      const isWanted = passes(state.filter, cell);
      isKept &&= isWanted;
      if (cell !== '') {
        state.repeats ||= cell === state.above;
        state.lastFilled = cell;
      } else if (!isWanted) {
        state.emptyLine ??= row.line;
        if (passes(state.filter, state.lastFilled)) state.mergedLine ??= row.line;
      }
      state.above = cell;
    }
    return isKept;
  }

  finish(): Message[] {
    const { file } = this;
    return this.states.flatMap(({ filter, repeats, emptyLine, mergedLine }) => {
      const column = filter.column.header;
      if (mergedLine !== undefined && !repeats) {
        throw refusal('possible_merged_cells', { file, line: mergedLine, column });
      }
      return emptyLine === undefined ? [] : [message('blank_not_matched', { file, line: emptyLine, column })];
    });
  }
}
