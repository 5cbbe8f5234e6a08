import type { ConditionType } from '../criteria/criteria.ts';

/** The value that one condition compares, over a motor's whole log, thinned so that no spike is lost. */
export interface Trace {
  readonly motor: string;
  readonly condition: ConditionType;
  readonly threshold: number;
  /** `age` is in hours, at the maximum. `min` and `max` are null where nothing could be judged. */
  readonly points: readonly { readonly age: number; readonly min: number | null; readonly max: number | null }[];
}
