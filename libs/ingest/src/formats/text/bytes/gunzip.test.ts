import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { refusalOf } from '../../../testing/read.ts';
import { gunzip } from './gunzip.ts';

async function* inPieces(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}
const unpack = async (parts, size) => String(await buffer(gunzip('a.gz', inPieces(Buffer.concat(parts), size))));

test.each([1, 2, 7, 24, 1000])('members are read across padding, in pieces of %d bytes', async (size) => {
  const parts = [gzipSync('one\n'), Buffer.alloc(40), gzipSync('two\n'), gzipSync('three\n'), Buffer.alloc(1)];
  expect(await unpack([...parts, gzipSync('four\n'), Buffer.alloc(9)], size)).toBe('one\ntwo\nthree\nfour\n');
});

test('a member far longer than a step is read whole', async () => {
  const text = Array.from({ length: 200_000 }, (_, row) => `${row},${(row * 7919) % 1000}\n`).join('');
  expect((await unpack([gzipSync(text), Buffer.alloc(512), gzipSync('end')], 2 ** 20)) === `${text}end`).toBe(true);
});

test.each([
  ['text after the padding', [gzipSync('one\n'), Buffer.alloc(8), Buffer.from('two\n')]],
  ['a last member that breaks off', [gzipSync('one\n'), Buffer.alloc(8), gzipSync('two\n').subarray(0, -3)]],
])('%s is refused, not dropped', async (_, parts) => {
  expect((await refusalOf(unpack(parts, 1000))).code).toBe('damaged_file');
});
