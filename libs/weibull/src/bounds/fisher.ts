import { logValue } from '../quantity.ts';
import type { Bounds } from './bounds.ts';
import type { Surface } from './surface.ts';

/** Wald bounds from the observed information: normal on the logarithm of each quantity, by the delta method. */
export function fisherBounds({ peak, covariance }: Surface): Bounds {
  const { level, shape } = peak;
  return {
    method: 'fisher',
    shape: (z) => Math.log(shape) + (z * Math.sqrt(covariance.shape)) / shape,
    of(quantity) {
      const step = 1e-5 * shape;
      const at = (offset: number): number => logValue(quantity, { level, shape: shape + offset });
      const byShape = (at(step) - at(-step)) / (2 * step);
      const byLevel = quantity.slope(shape);
      const variance =
        byLevel ** 2 * covariance.level + 2 * byLevel * byShape * covariance.cross + byShape ** 2 * covariance.shape;
      return (z) => at(0) + z * Math.sqrt(variance);
    },
  };
}
