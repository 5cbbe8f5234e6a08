import {
  dampedSolver,
  dot,
  freeToMove,
  LEAST_DAMPING,
  MOST_DAMPING,
  spotAt,
  stepFrom,
  type Point,
  type Spot,
  type Surface,
} from './surface.ts';

/** Anything that gets bounds, on a scale such as its logarithm. It may be ±Infinity. */
export type Goal = (point: Point) => number;

/** The greatest value of a goal that a search found, and the likelihood there. */
export interface Extreme {
  readonly value: number;
  readonly spot: Spot;
  /** The search ran out of steps, so the true extreme may be anywhere beyond `value`. */
  readonly isLost: boolean;
}

const MOST_STEPS = 600;
const TOLERANCE = 1e-8;

/** A goal's derivatives, by differences that lead away from the upper walls. A goal costs far less than a likelihood. */
function expand(surface: Surface, goal: Goal, point: Point, value: number, sizes: Point): Spot {
  const moved = point.slice();
  const steps = sizes.map((size, i) => (point[i]! + 4e-5 * size > surface.high[i]! ? -1e-5 : 1e-5) * size);
  const riseAt = (i: number, j: number): number => {
    moved[i]! += steps[i]!;
    if (j >= 0) moved[j]! += steps[j]!;
    const rise = goal(moved) - value;
    moved[i] = point[i]!;
    if (j >= 0) moved[j] = point[j]!;
    return Number.isFinite(rise) ? rise : 0;
  };
  const rises = point.map((_, i) => riseAt(i, -1));
  const gradient = point.slice();
  const information = point.map(() => point.slice());
  for (let i = 0; i < point.length; i++) {
    for (let j = 0; j <= i; j++) {
      const bend = riseAt(i, j) - rises[i]! - rises[j]!;
      information[i]![j] = -bend / (steps[i]! * steps[j]!);
      information[j]![i] = information[i]![j]!;
      if (i === j) gradient[i] = (rises[i]! - bend / 2) / steps[i]!;
    }
  }
  return { point, value, gradient, information };
}

/**
 * The step to where the goal is greatest on the edge of the region, if the log-likelihood ℓ were quadratic (after Venzon
 * and Moolgavkar, 1988). There ∇ℓ + price·∇goal = 0. `price` comes in as the last step's.
 */
function edgeStep(surface: Surface, spot: Spot, goal: Spot, slack: number, price: number, damping: number) {
  const { point, gradient } = spot;
  const sizes = surface.sizesAt(point);
  const pull = gradient.map((slope, i) => slope + price * goal.gradient[i]!);
  const curved = spot.information.map((row, i) => row.map((entry, j) => entry + price * goal.information[i]![j]!));
  for (let free = freeToMove(surface, point, price > 0 ? pull : goal.gradient); ;) {
    // Only the curvature along the edge has to be positive. Adding some across it does not move the solution.
    const stiffened = () => curved.map((row, i) => row.map((entry, j) => entry + 4 * gradient[i]! * gradient[j]!));
    const solve = dampedSolver(curved, free, sizes, damping) ?? dampedSolver(stiffened(), free, sizes, damping);
    if (solve === undefined) return undefined;
    const inward = solve(gradient);
    const outward = solve(goal.gradient);
    const reach = dot(outward, goal.gradient);
    const newPrice = reach > 1e-200 ? Math.sqrt((2 * slack + Math.max(0, dot(inward, gradient))) / reach) : 0;
    const step = inward.map((move, i) => move + newPrice * outward[i]!);
    const stillFree = freeToMove(surface, point, step, free);
    if (stillFree.length === free.length) return { step, price: newPrice, solve };
    free = stillFree;
  }
}

/** Brings a step that has left the region back to just inside it, if a few corrections can. */
function backInside(surface: Surface, cut: number, from: Spot, solve: (vector: Point) => number[]): Spot | undefined {
  let spot = from;
  for (let round = 0; spot.value < cut; round++) {
    if (round === 4 || spot.value === -Infinity) return undefined;
    const { point, gradient, information, value } = spot;
    const direction = solve(gradient);
    const slope = dot(direction, gradient);
    const bend = information.reduce((sum, row, i) => sum + direction[i]! * dot(row, direction), 0);
    const rise = 1.02 * (cut - value) + 1e-11 + 1e-15 * Math.abs(cut);
    const length = (2 * rise) / (slope + Math.sqrt(Math.max(0, slope * slope - 2 * bend * rise)));
    const corrected = point.map((x, i) => x + length * direction[i]!);
    spot = spotAt(surface, corrected);
    if (!(spot.value > value)) return undefined;
  }
  return spot;
}

/**
 * The local maximum of a goal over the points whose log-likelihood is at least `cut`, from a start among them. Every
 * step ends inside that region and raises the goal.
 */
export function extremeFrom(surface: Surface, cut: number, goal: Goal, start: Spot): Extreme {
  let spot = start;
  let value = goal(spot.point);
  let slopes: Spot | undefined;
  let price = 0;
  let damping = 1e-4;
  for (let steps = 0; steps < MOST_STEPS;) {
    if (!Number.isFinite(value) || damping > MOST_DAMPING) return { value, spot, isLost: false };
    const sizes = surface.sizesAt(spot.point);
    slopes ??= expand(surface, goal, spot.point, value, sizes);
    if (price === 0) price = edgeStep(surface, spot, slopes, spot.value - cut, 0, damping)?.price ?? 0;
    const move = edgeStep(surface, spot, slopes, spot.value - cut, price, damping);
    if (move === undefined) {
      damping = Math.max(1e-4, 4 * damping);
      continue;
    }
    const gain = dot(move.step, slopes.gradient);
    if (!(gain > TOLERANCE * Math.max(1, Math.abs(value)))) return { value, spot, isLost: false };
    const trial = spotAt(surface, stepFrom(surface, spot.point, move.step, sizes));
    const next = backInside(surface, cut, trial, move.solve);
    const nextValue = next === undefined ? -Infinity : goal(next.point);
    steps++;
    if (next !== undefined && nextValue >= value) {
      spot = next;
      value = nextValue;
      slopes = undefined;
      price = move.price;
      damping = Math.max(LEAST_DAMPING, damping / 5);
    } else damping = Math.max(0.1, 6 * damping);
  }
  return { value, spot, isLost: true };
}
