import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { keptColumn, memorySource, openTable } from '../../index.ts';

test('an attribute cannot stand in for the temperature of a kept row', async () => {
  const source = memorySource('lives.csv', 'hours,status,Temp (°C),oil_temp\n900,failed,180,90\n');
  const table = await openTable(source, parseSettings({}));
  const uses = [{ header: 'Temp (°C)', role: 'temperature' }];
  const column = await keptColumn(table, uses, { name: 'temp', takes: 'temperature' }, []);
  const levelWith = (attributes) => column.levelOf({ temperature: 180, line: 2, attributes });
  expect(levelWith({ oil_temp: '90' })).toBe(180);
  for (const name of ['Temp (°C)', 'temp']) {
    expect(() => levelWith({ [name]: '160' })).toThrow(`has an attribute "${name}"`);
  }
});
