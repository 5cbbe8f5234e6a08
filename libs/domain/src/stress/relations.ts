import { arrhenius } from './arrhenius.ts';

/** Each key is a value of the setting `analysis`, and the member of the result that holds that relation's findings. */
export const STRESS_RELATIONS = { arrhenius };

export type RelationName = keyof typeof STRESS_RELATIONS;

export const RELATION_NAMES = Object.keys(STRESS_RELATIONS) as RelationName[];

/** An object with an entry for each relation. */
export const byRelation = <Value>(valueOf: (name: RelationName) => Value) =>
  Object.fromEntries(RELATION_NAMES.map((name) => [name, valueOf(name)])) as Record<RelationName, Value>;
