import { isSameColumn } from '@motorlife/analysis';
import { splitPair, STRESS_RELATIONS } from '@motorlife/domain';
import * as z from 'zod/mini';
import { readNumber } from '../../shared/forms/numbers.ts';
import type { StressDraft } from './stress-draft.ts';

/** The steady level of one column, as it is typed: in service, or on the bench. */
export const levelDraft = z.object({ column: z.string(), level: z.string() });
export type LevelDraft = z.infer<typeof levelDraft>;

/** A column that needs a level, and the form that the level takes. */
export interface NeededLevel {
  readonly column: string;
  readonly takes: (typeof STRESS_RELATIONS)[StressDraft['relation']]['takes'];
}

/** Each column of some stresses, once. One that is also counted in cycles takes a swing. */
export function neededLevels(stresses: readonly StressDraft[]): NeededLevel[] {
  const needed: NeededLevel[] = [];
  for (const stress of stresses.filter(({ column }) => column.trim() !== '')) {
    const { takes } = STRESS_RELATIONS[stress.relation];
    const index = needed.findIndex(({ column }) => isSameColumn(column, stress.column));
    if (index < 0) needed.push({ column: stress.column.trim(), takes });
    else if (takes === 'swings') needed[index] = { ...needed[index]!, takes };
  }
  return needed;
}

export const levelOf = (levels: readonly LevelDraft[], column: string): string =>
  levels.find((typed) => isSameColumn(typed.column, column))?.level ?? '';

/** The drafts of the setting `use` or `test_at`. */
export const typedLevels = (texts: readonly string[] = []): LevelDraft[] =>
  texts.map(splitPair).map(({ key, value }) => ({ column: key, level: value }));

/** The texts of that setting, for the needed columns alone. */
export function levelsInput(levels: readonly LevelDraft[], needed: readonly NeededLevel[]): string[] {
  return needed.flatMap(({ column, takes }) => {
    const text = levelOf(levels, column).trim();
    // Settings know no thousands separator, and a factor's value is a name even if it looks like a number.
    const number = takes === 'names' ? null : readNumber(text);
    return text === '' ? [] : `${column}=${Number.isFinite(number) ? number : text}`;
  });
}
