import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { GENESIS, linkEntry, sealDetails } from './chain.ts';
import { ChainCheck } from './check-chain.ts';

const change = {
  actor: { id: null, name: 'motorlife', token: null },
  action: 'design.create',
  reason: null,
  records: [],
};
let head = GENESIS;
const LINES = Array.from(
  { length: 6 },
  (_, salt) => (head = linkEntry(head, sealDetails(change, String(salt)), '2026-01-01T00:00:00.000Z')),
);

function problemsOf(lines, checkpoints = [head]) {
  const problems = [];
  const check = new ChainCheck(
    ({ code, params }) => problems.push([code, ...Object.values(params)].join(' ')),
    checkpoints,
  );
  for (const [index, line] of lines.entries()) check.take(line, index + 1);
  check.end();
  return problems;
}

test.each([
  ['whole', LINES, []],
  ['without details', LINES.map(({ hash, entry }) => ({ hash, entry })), []],
  ['without its start', LINES.slice(2), ['entries_missing 1 2']],
  ['with two entries swapped', LINES.with(1, LINES[2]).with(2, LINES[1]), ['entry_out_of_order 2']],
  ['with an entry twice', LINES.toSpliced(3, 0, LINES[2]), ['entry_repeated 3']],
  ['with a stray line', LINES.toSpliced(3, 0, null), ['entry_unreadable 4']],
  ['with details that are no text', LINES.with(0, { ...LINES[0], details: {} }), ['entry_details_changed 1']],
  ['cut', LINES.slice(0, 4), ['trail_cut 6 4']],
])('a trail %s', (_, lines, problems) => {
  expect(problemsOf(lines)).toEqual(problems);
});

test('against a checkpoint, no other choice or order of its lines passes', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5), { maxLength: 7 }), (order) => {
      expect(problemsOf(order.map((index) => LINES[index])).length === 0).toBe(order.join() === '0,1,2,3,4,5');
    }),
  );
});

test('no character of any line can be changed unseen', () => {
  fc.assert(
    fc.property(
      fc.nat(5),
      fc.constantFrom('hash', 'entry', 'details'),
      fc.nat(),
      fc.constantFrom('0', '"', 'é', ''),
      (index, key, at, put) => {
        const text = LINES[index][key];
        const changed = text.slice(0, at % text.length) + put + text.slice((at % text.length) + 1);
        fc.pre(changed !== text);
        expect(problemsOf(LINES.with(index, { ...LINES[index], [key]: changed }))).not.toEqual([]);
      },
    ),
  );
});
