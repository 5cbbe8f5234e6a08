import { message, type Message } from '@motorlife/messages';
import type { LogReducer } from './reduce-logs.ts';

interface Omission {
  readonly code: 'cut_line' | 'rows_skipped';
  readonly file: string;
  /** That of the first row. */
  readonly line: number;
  rows: number;
}

/** Warns of the rows that were left out, once for each file and reason. */
export const omissions: LogReducer<Map<string, Omission>, Message[]> = {
  start: () => new Map(),

  add(state, { log, block, firstLine }) {
    const leftOut = [
      { code: 'cut_line', ...block.cut },
      { code: 'rows_skipped', ...block.skipped },
    ] as const;
    for (const { code, rows, line } of leftOut) {
      if (rows === 0) continue;
      const key = `${code} ${log.name}`;
      const omission = state.get(key) ?? { code, file: log.name, line: firstLine + line, rows: 0 };
      omission.rows += rows;
      state.set(key, omission);
    }
  },

  finish: (state) => [...state.values()].map(({ code, ...params }) => message(code, params)),
};
