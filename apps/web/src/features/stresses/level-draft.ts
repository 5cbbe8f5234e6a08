import { isSameColumn } from '@motorlife/analysis';
import { readSwing, splitPair, STRESS_RELATIONS } from '@motorlife/domain';
import * as z from 'zod/mini';
import { readNumber } from '../../shared/forms/numbers.ts';
import type { StressDraft } from './stress-draft.ts';

/** The steady level of one column, as it is typed: in service, or on the bench. */
export const levelDraft = z.object({ column: z.string(), level: z.string(), isSwing: z.optional(z.boolean()) });
export type LevelDraft = z.infer<typeof levelDraft>;

/** A column that needs a level, and the form that the level takes. */
export interface NeededLevel {
  readonly column: string;
  readonly takes: (typeof STRESS_RELATIONS)[StressDraft['relation']]['takes'];
}

/** Each column of some stresses. One that is also counted in cycles comes twice: for its level, and for its swing. */
export function neededLevels(stresses: readonly StressDraft[]): NeededLevel[] {
  const needed: NeededLevel[] = [];
  for (const stress of stresses.filter(({ column }) => column.trim() !== '')) {
    const level = { column: stress.column.trim(), takes: STRESS_RELATIONS[stress.relation].takes };
    if (!needed.some(({ column, takes }) => isFor({ column, isSwing: takes === 'swings' }, level))) needed.push(level);
  }
  return needed;
}

/** The stresses that a mission has no column for. Without a mission, all of them. */
export function levelsBeside(
  stresses: readonly StressDraft[],
  mission: { readonly columns: readonly { readonly name: string }[] } | undefined,
): NeededLevel[] {
  const given = mission?.columns ?? [];
  return neededLevels(stresses).filter(({ column }) => !given.some(({ name }) => isSameColumn(name, column)));
}

export function isFor({ column, isSwing = false }: Omit<LevelDraft, 'level'>, needed: NeededLevel): boolean {
  return isSameColumn(column, needed.column) && isSwing === (needed.takes === 'swings');
}

export const levelOf = (levels: readonly LevelDraft[], needed: NeededLevel): string =>
  levels.find((typed) => isFor(typed, needed))?.level ?? '';

/** The drafts of the setting `use` or `test_at`. */
export const typedLevels = (texts: readonly string[] = []): LevelDraft[] =>
  texts
    .map(splitPair)
    .map(({ key, value }) => ({ column: key, level: value, ...(readSwing(value) && { isSwing: true }) }));

/** The texts of that setting, for the needed columns alone. */
export function levelsInput(levels: readonly LevelDraft[], needed: readonly NeededLevel[]): string[] {
  return needed.flatMap(({ column, takes }) => {
    const text = levelOf(levels, { column, takes }).trim();
    // Settings know no thousands separator, and a factor's value is a name even if it looks like a number.
    const number = takes === 'names' ? null : readNumber(text);
    return text === '' ? [] : `${column}=${Number.isFinite(number) ? number : text}`;
  });
}
