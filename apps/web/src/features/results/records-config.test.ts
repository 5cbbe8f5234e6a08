import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { recordsConfig } from './records-config.ts';

test('the config for the life records keeps the method, and nothing of the files that they came from', () => {
  const method = { confidence_level: 0.95, shape: 2, mode: 'bearing', target: 'b10=60000km', equivalent: 'km=100' };
  const sources = { events: 'events.csv', time_unit: 'min', where: ['rig=2'], failure_criteria: { type: 'vibration' } };
  const settings = { ...parseSettings({ ...method, ...sources }), reading_differs_by_file: true };
  expect(parseSettings(recordsConfig(settings))).toEqual(parseSettings(method));
});
