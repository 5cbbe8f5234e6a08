import { chebyshevPoints, ChebyshevSquare } from '../numerics/chebyshev.ts';
import type { Objective } from '../numerics/newton.ts';
import { parametersOf, peakAt, sliceAt, type Likelihood } from './likelihood.ts';
import { LEVEL, SHAPE } from './layout.ts';

/** A pass over fewer terms than this is as quick as the table. */
const LEAST_SIZE = 50;
/** In standard errors beyond the bounds: room for their adjustment, and for a lopsided likelihood. */
const MARGIN = 1.5;
const DEGREES = [6, 12, 24];
/** Of the log-likelihood. It moves a bound by less than this share of a standard error. */
const TOLERANCE = 1e-7;

/**
 * A square from −1 to 1 around the peak, `reach` standard errors each way. x follows ln(shape), and y the level's distance
 * from the ridge of the likelihood.
 */
function frameOf({ peak }: Likelihood, reach: number) {
  const centre = parametersOf(peak.point);
  const cross = peak.covariance[LEVEL]![SHAPE]!;
  const shapeVariance = peak.covariance[SHAPE]![SHAPE]!;
  const ridge = cross / shapeVariance;
  const width = (reach * Math.sqrt(shapeVariance)) / centre.shape;
  const height = reach * Math.sqrt(peak.covariance[LEVEL]![LEVEL]! - ridge * cross);
  const onRidge = (shape: number): number => centre.level + ridge * (shape - centre.shape);
  return {
    ridge,
    width,
    height,
    parametersAt(x: number, y: number) {
      const shape = centre.shape * Math.exp(width * x);
      return { level: onRidge(shape) + height * y, shape };
    },
    placeOf(point: readonly number[]) {
      const { level, shape } = parametersOf(point);
      return { x: Math.log(shape / centre.shape) / width, y: (level - onRidge(shape)) / height };
    },
  };
}

type Frame = ReturnType<typeof frameOf>;

/** The table as a function of the level and the shape, by the chain rule. Outside its square it is −Infinity. */
function objectiveOn(frame: Frame, heights: ChebyshevSquare): Objective {
  return (point, gradient, information) => {
    const { x, y } = frame.placeOf(point);
    if (!(Math.abs(x) <= 1 && Math.abs(y) <= 1)) return -Infinity;
    const { value, byX, byY, xx, xy, yy } = heights.at(x, y);
    const shape = point[SHAPE]!;
    const xByShape = 1 / (frame.width * shape);
    const yByLevel = 1 / frame.height;
    const yByShape = -frame.ridge * yByLevel;
    const slopeOfY = xy * xByShape + yy * yByShape;
    gradient[LEVEL] = byY * yByLevel;
    gradient[SHAPE] = byX * xByShape + byY * yByShape;
    information[LEVEL]![LEVEL] = -yy * yByLevel * yByLevel;
    information[LEVEL]![SHAPE] = -slopeOfY * yByLevel;
    information[SHAPE]![LEVEL] = -slopeOfY * yByLevel;
    information[SHAPE]![SHAPE] = xByShape * (byX / shape - xx * xByShape - xy * yByShape) - slopeOfY * yByShape;
    return value;
  };
}

/**
 * A likelihood over the level and the shape alone that gives the same bounds up to the normal deviate `deviate`, at a cost
 * that does not grow with the data. The effects are maximised out, and the width of their peak joins the prior.
 * Undefined where the data are few, or a polynomial does not fit.
 */
export function tabulate(likelihood: Likelihood, deviate: number): Likelihood | undefined {
  if (likelihood.size < LEAST_SIZE) return undefined;
  const frame = frameOf(likelihood, deviate + MARGIN);
  function nodeAt(x: number, y: number) {
    const slice = sliceAt(likelihood, frame.parametersAt(x, y));
    if (slice === undefined) return { height: NaN, logPrior: NaN };
    const logPrior = likelihood.logPrior(slice.point) - Math.log(slice.determinant) / 2;
    return { height: slice.value - likelihood.peak.value, logPrior };
  }
  let nodes: ReturnType<typeof nodeAt>[][] = [];
  for (const degree of DEGREES) {
    const coarse = nodes;
    const points = chebyshevPoints(degree);
    nodes = points.map((x, i) => points.map((y, j) => coarse[i / 2]?.[j / 2] ?? nodeAt(x, y)));
    const heights = new ChebyshevSquare(nodes.map((row) => row.map(({ height }) => height)));
    const priors = new ChebyshevSquare(nodes.map((row) => row.map(({ logPrior }) => logPrior)));
    if (!(Math.max(heights.remainder, priors.remainder) < TOLERANCE)) continue;
    const objective = objectiveOn(frame, heights);
    const free = [LEVEL, SHAPE];
    function logPrior(point: readonly number[]): number {
      const { x, y } = frame.placeOf(point);
      return priors.at(x, y).value;
    }
    return { objective, peak: peakAt(objective, likelihood.peak.point.slice(0, 2), free), free, logPrior, size: 1 };
  }
  return undefined;
}
