import { LOG_OF_ZERO, WIDEST_EFFECT, type Axis } from './axes.ts';
import { meanAt, type Cells } from './cells.ts';
import type { Ruling } from './keys.ts';

type Filled = Ruling & { readonly axes: readonly Axis[]; readonly cells: Cells };

/** The most that ln(life) may change across a cell along an axis. A factor's values never merge. */
function effectAcross({ axes, widths, cells }: Filled, axis: number): number {
  const { scale, slope } = axes[axis]!;
  if (scale === 'names') return Infinity;
  if (slope !== null) return slope * widths[axis]!;
  const origins = cells.origins[axis]!.toSorted();
  return WIDEST_EFFECT / ((origins.at(-1)! - origins[0]!) / widths[axis]! + 1);
}

/** Wider cells would say nothing. Only very many values of factors can call for them. */
const WIDEST_USEFUL_EFFECT = 6;

/** Doubles the width of the cells along the axis where that costs least, and says whether there was one. */
export function widenCells(grid: Filled): boolean {
  const effects = grid.axes.map((_, axis) => effectAcross(grid, axis));
  const least = Math.min(...effects);
  if (least > WIDEST_USEFUL_EFFECT) return false;
  grid.widths[effects.indexOf(least)]! *= 2;
  return true;
}

/**
 * Noise about 0 fills a log scale without end. But a power that is steep enough to need narrow cells gives no weight to
 * levels far under the mean, so the knee of each log scale is put there.
 */
export function placeKnees({ axes, knees, cells }: Filled): void {
  for (const [axis, { scale }] of axes.entries()) {
    if (scale !== 'log') continue;
    let weight = 0;
    let sum = 0;
    for (let cell = 0; cell < cells.count; cell++) {
      if (cells.origins[axis]![cell] === LOG_OF_ZERO) continue;
      weight += cells.weights[cell]!;
      sum += cells.weights[cell]! * meanAt(cells, cell, axis);
    }
    if (weight > 0) knees[axis] = sum / weight;
  }
}
