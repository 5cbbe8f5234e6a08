import { expect, test } from '@jest/globals';
import { sourceColumns } from './source-columns.ts';

test('a series names its own columns once, and the phases only where they give the imbalance', () => {
  const roles = { x: 'vibration', y: 'vibration', u: 'current', v: 'current', w: 'current', eta: 'efficiency' };
  const log = Object.entries(roles).map(([header, role]) => ({ header, role }));
  expect(sourceColumns('vibration', [log, log])).toEqual(['x', 'y']);
  expect(sourceColumns('efficiency_drop', [log])).toEqual(['eta']);
  expect(sourceColumns('current_imbalance', [log])).toEqual(['u', 'v', 'w']);
  expect(sourceColumns('current_imbalance', [[...log, { header: 'i', role: 'current_imbalance' }]])).toEqual(['i']);
});
