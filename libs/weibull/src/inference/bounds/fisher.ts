import { logValue } from '../../distributions/weibull.ts';
import { varianceOf, type Surface } from '../../likelihood/surface.ts';
import type { Bounds } from './bounds.ts';

/** Wald bounds from the observed information: normal on the logarithm of each quantity, by the delta method. */
export function fisherBounds(surface: Surface): Bounds {
  const { level, shape } = surface.peak;
  return {
    method: 'fisher',
    shape: (z) => Math.log(shape) + (z * Math.sqrt(surface.covariance.shape)) / shape,
    of(quantity) {
      const step = 1e-5 * shape;
      const at = (offset: number): number => logValue(quantity, { level, shape: shape + offset });
      const variance = varianceOf(surface, quantity.slope(shape), (at(step) - at(-step)) / (2 * step));
      return (z) => at(0) + z * Math.sqrt(variance);
    },
  };
}
