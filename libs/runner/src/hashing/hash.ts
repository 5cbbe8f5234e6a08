// Quick hashes of rows and samples. They find copies among a user's own files, and are not cryptographic.

const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

/** The finaliser of MurmurHash3, in which each bit of the input affects every bit of the output. */
export function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

export function hashNumber(seed: number, value: number): number {
  number[0] = value;
  return scramble(scramble(seed ^ halves[0]!) ^ halves[1]!);
}

export function hashText(seed: number, text: string): number {
  let hash = seed;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return scramble(hash ^ text.length);
}
