import { ABSOLUTE_ZERO, BOLTZMANN, STRESS_RELATIONS, type RelationName, type Stress } from '@motorlife/domain';

/** How a column is binned: on the scale along which its relations change life evenly. */
export interface Axis {
  readonly column: string;
  readonly scale: 'log' | 'reciprocal' | 'linear' | 'names';
  /** The most that ln(life) may change over one unit of that scale. Null where only the levels' spread can tell. */
  readonly slope: number | null;
}

/** The steepest effects that a fit may estimate with the stated accuracy: 1.5 eV, and a power of 20. */
export const STEEPEST: Partial<Record<RelationName, number>> = { arrhenius: 1.5, power: 20 };
/** An exponential term has no usual size. At most, it is taken to change ln(life) by this over the levels' spread. */
export const WIDEST_EFFECT = 12;
/** A verdict is repeated with each given coefficient a fifth lower and higher. */
export const GIVEN_FACTORS = [0.8, 1.2];

/** Stands for ln 0. It lies far below the logarithm of any number, and its exponential is exactly 0. */
export const LOG_OF_ZERO = -1000;

const SCALES: Record<RelationName, Axis['scale']> = {
  arrhenius: 'reciprocal',
  halving: 'linear',
  power: 'log',
  cycling: 'log',
  exponential: 'linear',
  factor: 'names',
};

/** About 2 K at 130 °C, and 2.5 %. However flat a relation is, the set points of a test stay apart. */
const WIDEST_CELLS = { reciprocal: 0.15, log: 0.025, linear: 2 };
/** The most that ln(life) changes across a new cell. */
const EFFECT_OF_A_CELL = 0.5;
/** Where the slope is not known, cells start finer than any sensor, and widen as they grow many. */
const FINEST_CELL = 1e-5;

export const effectOf = (relation: RelationName, coefficient: number): number =>
  STRESS_RELATIONS[relation].effectOf?.(coefficient) ?? coefficient;

function steepestEffect({ relation, coefficient }: Stress): number | undefined {
  if (coefficient === undefined) return STEEPEST[relation];
  return Math.max(...GIVEN_FACTORS.map((factor) => Math.abs(effectOf(relation, factor * coefficient))));
}

/** @param stresses all that name the column */
export function axisOf(column: string, stresses: readonly Stress[]): Axis {
  const scales = new Set(stresses.map(({ relation }) => SCALES[relation]));
  if (scales.has('names')) return { column, scale: 'names', slope: null };
  if (scales.size > 1) return { column, scale: 'linear', slope: null };
  const slope = Math.max(...stresses.map((stress) => steepestEffect(stress) ?? Infinity));
  return { column, scale: [...scales][0]!, slope: slope === Infinity ? null : slope };
}

export function firstWidthOf({ scale, slope }: Axis): number {
  return slope === null || scale === 'names' ? FINEST_CELL : Math.min(WIDEST_CELLS[scale], EFFECT_OF_A_CELL / slope);
}

const RECIPROCAL_OF_ONE_KELVIN = 1 / BOLTZMANN;

/** Fills `positions` with where the levels lie on an axis. A temperature is in °C, and a factor's value is its number. */
export function positionsOf({ scale }: Axis, levels: Float64Array, positions: Float64Array): Float64Array {
  const { length } = positions;
  if (scale === 'log') {
    for (let at = 0; at < length; at++)
      positions[at] = levels[at] === 0 ? LOG_OF_ZERO : Math.log(Math.abs(levels[at]!));
  } else if (scale === 'reciprocal') {
    for (let at = 0; at < length; at++) positions[at] = RECIPROCAL_OF_ONE_KELVIN / (levels[at]! - ABSOLUTE_ZERO);
  } else {
    positions.set(levels.subarray(0, length));
  }
  return positions;
}

export function levelAt({ scale }: Axis, position: number): number {
  if (scale === 'log') return Math.exp(position);
  return scale === 'reciprocal' ? RECIPROCAL_OF_ONE_KELVIN / position + ABSOLUTE_ZERO : position;
}
