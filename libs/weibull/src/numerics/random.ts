import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** Draws from the uniform distribution on (0, 1), without its ends. */
export type Uniform = () => number;

/** The finaliser of MurmurHash3: a bijection of 32-bit words in which every input bit affects every output bit. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** The stream of one iteration. It depends on nothing but its two numbers, so iterations can run in any order. */
export function randomStream(seed: number, iteration: number): Uniform {
  const first = scramble(seed + 0x9e3779b9);
  const second = scramble(first ^ scramble(iteration + 0x7f4a7c15));
  const third = scramble(second + first + 1);
  const generator = xoroshiro128plusFromState([scramble(third ^ first), second, scramble(third + 2), third]);
  return () => ((generator.next() >>> 6) * 2 ** 26 + (generator.next() >>> 6) + 0.5) / 2 ** 52;
}
