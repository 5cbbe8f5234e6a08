// Whether settings go together depends on which are given, and not on their values, which may be half typed.
import { STRESS_RELATIONS, type RawSettings } from '@motorlife/domain';
import { isGiven, type StressDraft } from '../stresses/stress-draft.ts';
import type { LifeDraft, ModeDraft } from './model-draft.ts';

const SOME_VALUES: RawSettings = { shape: 2, shape_range: '1..3' };

/** A value of a setting that is as good as its text for that question. Null for an empty text. */
export const standIn = (key: string, text: string): unknown => (text.trim() === '' ? null : (SOME_VALUES[key] ?? text));

export function stressStandIns(stresses: readonly StressDraft[], areAllGiven = false): string[] {
  return stresses.map((stress, index) => {
    const given = areAllGiven || isGiven(stress) ? `:${STRESS_RELATIONS[stress.relation].coefficient.example}` : '';
    return `column${index}=${stress.relation}${given}`;
  });
}

const lifeStandIns = ({ distribution, shape, shape_range }: LifeDraft): RawSettings => ({
  distribution: standIn('distribution', distribution),
  shape: standIn('shape', shape),
  shape_range: standIn('shape_range', shape_range),
});

export function modeStandIns(modes: readonly ModeDraft[]): RawSettings[] {
  return modes.map((mode, index) => ({
    mode: `mode${index}`,
    ...lifeStandIns(mode),
    stress: mode.stress.length > 0 || mode.agesByHours ? stressStandIns(mode.stress) : null,
  }));
}
