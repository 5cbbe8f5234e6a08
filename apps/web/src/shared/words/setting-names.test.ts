import { expect, test } from '@jest/globals';
import { SETTINGS } from '@motorlife/domain';
import { choiceName } from './setting-names.ts';

test.each([
  ['temperature', 'Winding temperature'],
  ['bearing', 'bearing'],
  ['constructor', 'constructor'],
])('the failure mode %s is shown as "%s"', (mode, name) => {
  expect(choiceName(SETTINGS.failure_criteria, mode)).toBe(name);
});
