import { expect, test } from '@jest/globals';
import { motorlife, scratchFile } from '../testing/motorlife.ts';

const table = (...rows) => scratchFile('lots.csv', ['lot,hours,status,count', ...rows, ''].join('\n'));
// With β = 2 and no failure, six motors at 1,500 h show a B10 of 786 h, and at 3,000 h one of 1,572 h.
const LOTS = ['A,1500,suspended,6', 'B,3000,suspended,6'];
const required = (path, flags) => motorlife(['--input', path, '--shape', '2', '--require-target', ...flags.split(' ')]);

test.each([
  ['--where lot=A --target b10=780', 0],
  ['--where lot=A --target b10=790', 3],
  ['--where lot=A --target b10=790 --target b10c50=790', 3],
  ['--by lot --target b10=780', 0],
  ['--by lot --target b10=790', 3],
  ['--batch --target b10=2000', 3],
])('%s prints its result, and exits with %d', (flags, exit) => {
  const { status, stdout } = required(table(...LOTS), flags);
  expect([status, stdout]).toEqual([exit, expect.stringContaining('B10 Life')]);
});

test('there must be a target to require', () => {
  const { status, stderr } = required(table(...LOTS), '--json');
  expect([status, stderr]).toEqual([2, expect.stringContaining('no_target_to_require')]);
});

test('units that were dead on arrival count against their own lot alone', () => {
  const { status, json } = required(table(...LOTS, 'B,0,failed,3'), '--by lot --target b10=700 --json');
  expect(status).toBe(3);
  expect(json().map(({ result }) => [result.target.verdict, result.target.failed_before])).toEqual([
    ['met', 0],
    ['not_shown', 3],
  ]);
});

test('a lot whose units were all dead on arrival does not drop out of sight', () => {
  const { status, stderr } = required(table(...LOTS, 'C,0,failed,3'), '--by lot --target b10=700');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/\[dead_on_arrival\] C: /)]);
});

test('a confidence under 80 % is for a target alone', () => {
  const low = ['--input', table(...LOTS), '--shape', '2', '--confidence-level', '0.6'];
  expect(motorlife(low)).toMatchObject({ status: 2, stderr: expect.stringContaining('low_confidence_needs_target') });
  expect(motorlife([...low, '--target', 'r97=500', '--require-target']).status).toBe(0);
});
