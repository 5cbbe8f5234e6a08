import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Uniform numbers from 0 to 1. The jump skips a small seed's first numbers, which are poorly mixed. */
export function seededRandom(seed: number): () => number {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  return () => uniformFloat64(generator);
}

export const weibullLife = (shape: number, scale: number, random: () => number): number =>
  scale * (-Math.log1p(-random())) ** (1 / shape);
