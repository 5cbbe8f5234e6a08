/** A function of two variables, with its first and second derivatives. */
export interface Patch {
  readonly value: number;
  readonly byX: number;
  readonly byY: number;
  readonly xx: number;
  readonly xy: number;
  readonly yy: number;
}

/** The points in [−1, 1] at which to sample a function. Those of twice the degree include them. */
export const chebyshevPoints = (degree: number): number[] =>
  Array.from({ length: degree + 1 }, (_, i) => Math.cos((Math.PI * i) / degree));

/** The coefficients of the series through values at `chebyshevPoints`. */
function seriesThrough(values: readonly number[]): number[] {
  const degree = values.length - 1;
  const weightOf = (i: number): number => (i === 0 || i === degree ? 0.5 : 1);
  return values.map((_, order) => {
    let sum = 0;
    for (let i = 0; i <= degree; i++) sum += weightOf(i) * values[i]! * Math.cos((Math.PI * order * i) / degree);
    return (2 * weightOf(order) * sum) / degree;
  });
}

/** Chebyshev's polynomials up to a degree, and two derivatives of each, at one point at a time. */
class Basis {
  readonly values: Float64Array;
  readonly slopes: Float64Array;
  readonly bends: Float64Array;

  constructor(length: number) {
    this.values = new Float64Array(length).fill(1, 0, 1);
    this.slopes = new Float64Array(length).fill(1, 1, 2);
    this.bends = new Float64Array(length);
  }

  moveTo(x: number): void {
    const { values, slopes, bends } = this;
    values[1] = x;
    for (let n = 2; n < values.length; n++) {
      values[n] = 2 * x * values[n - 1]! - values[n - 2]!;
      slopes[n] = 2 * x * slopes[n - 1]! + 2 * values[n - 1]! - slopes[n - 2]!;
      bends[n] = 2 * x * bends[n - 1]! + 4 * slopes[n - 1]! - bends[n - 2]!;
    }
  }
}

/** The polynomial on the square from −1 to 1 through `values[i][j]`, taken at the Chebyshev points xᵢ and yⱼ. */
export class ChebyshevSquare {
  /** The largest coefficient of the highest order in either variable. A small one shows that the series has converged. */
  readonly remainder: number;
  /** By the order in x, then by that in y. */
  private readonly rows: Float64Array[];
  private readonly x: Basis;
  private readonly y: Basis;

  constructor(values: readonly (readonly number[])[]) {
    const inY = values.map(seriesThrough);
    const columns = inY[0]!.map((_, order) => seriesThrough(inY.map((row) => row[order]!)));
    this.rows = values.map((_, order) => Float64Array.from(columns, (column) => column[order]!));
    this.remainder = Math.max(...[...this.rows.at(-1)!, ...columns.at(-1)!].map(Math.abs));
    this.x = new Basis(values.length);
    this.y = new Basis(columns.length);
  }

  at(atX: number, atY: number): Patch {
    const { rows, x, y } = this;
    x.moveTo(atX);
    y.moveTo(atY);
    const patch = { value: 0, byX: 0, byY: 0, xx: 0, xy: 0, yy: 0 };
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i]!;
      let value = 0;
      let slope = 0;
      let bend = 0;
      for (let j = 0; j < row.length; j++) {
        value += row[j]! * y.values[j]!;
        slope += row[j]! * y.slopes[j]!;
        bend += row[j]! * y.bends[j]!;
      }
      patch.value += x.values[i]! * value;
      patch.byX += x.slopes[i]! * value;
      patch.xx += x.bends[i]! * value;
      patch.byY += x.values[i]! * slope;
      patch.xy += x.slopes[i]! * slope;
      patch.yy += x.values[i]! * bend;
    }
    return patch;
  }
}
