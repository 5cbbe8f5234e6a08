import { expect, test } from '@jest/globals';
import { possiblePredecessors } from './predecessors.ts';

const DESIGNS = Object.entries({ c: 'b', a: null, b: 'a', side: 'a', other: null }).map(([id, before]) => ({
  id,
  predecessor: before && { id: before },
}));

test.each([
  ['a', 'other'],
  ['b', 'a side other'],
  [undefined, 'c a b side other'],
])('%s may follow, with no loop: %s', (id, expected) => {
  expect(possiblePredecessors(DESIGNS, id).map((design) => design.id)).toEqual(expected.split(' '));
});
