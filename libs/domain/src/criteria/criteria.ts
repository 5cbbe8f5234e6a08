export const CONDITION_TYPES = ['temperature', 'vibration', 'current_imbalance', 'efficiency_drop'] as const;
export type ConditionType = (typeof CONDITION_TYPES)[number];

/** In °C, g, and as fractions. */
export const DEFAULT_THRESHOLDS: Readonly<Record<ConditionType, number>> = {
  temperature: 180,
  vibration: 4,
  current_imbalance: 0.15,
  efficiency_drop: 0.1,
};

export const isRatio = (type: ConditionType): boolean => type === 'current_imbalance' || type === 'efficiency_drop';

/** The values of a column, as the file has them, from `min` to `max` with both included. */
export interface Range {
  readonly column: string;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

/** Holds while its value is strictly above `threshold`. */
export interface Condition {
  readonly type: ConditionType;
  readonly threshold: number;
  /** Seconds for which it must hold without a break. */
  readonly hold: number;
  readonly only_when: readonly Range[];
}

export interface Group {
  readonly mode: 'or' | 'and';
  readonly conditions: readonly Criteria[];
}

export type Criteria = Condition | Group;

/** The conditions of a tree, in the order given. */
export function conditionsOf(criteria: Criteria): Condition[] {
  return 'conditions' in criteria ? criteria.conditions.flatMap(conditionsOf) : [criteria];
}
