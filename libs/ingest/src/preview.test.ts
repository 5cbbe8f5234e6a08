import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { memorySource, previewFile } from './index.ts';

const preview = (content, settings = {}) => previewFile(memorySource('in.csv', content), parseSettings(settings));

test('shows the roles, units and first rows of a log, and each doubt', async () => {
  const found = await preview(
    'Bench 3\ntimestamp;Winding [K];vibration;rpm\n01/02/2025 08:00;400,5;1;9\n02/02/2025 08:00;401;1;9\n',
  );
  expect(found).toMatchObject({ kind: 'log', encoding: 'utf-8', delimiter: ';', rows: [{ line: 3 }, { line: 4 }] });
  expect(found.columns).toEqual([
    { header: 'timestamp', role: 'time', unit: 'timestamp' },
    { header: 'Winding [K]', role: 'temperature', unit: 'K' },
    { header: 'vibration', role: 'vibration', unit: 'g' },
    { header: 'rpm', role: null, unit: null },
  ]);
  expect(found.doubts.map(({ code }) => code)).toEqual(['ambiguous_dates', 'unit_assumed']);
});

test('a setting settles a doubt', async () => {
  const content = 'cycles,censor\n5,1\n6,0\n';
  expect((await preview(content)).doubts).toMatchObject([{ code: 'ambiguous_status' }]);
  expect(await preview(content, { failed_value: 1 })).toMatchObject({ kind: 'life', doubts: [] });
});

test('reads only the start of a file', async () => {
  let read = 0;
  const endless = {
    name: 'endless.csv',
    size: Infinity,
    async *open() {
      yield Buffer.from('time [s],imbalance\n');
      for (; ; read++) yield Buffer.from('1,0.5\n'.repeat(10_000));
    },
  };
  expect((await previewFile(endless, parseSettings())).kind).toBe('log');
  expect(read).toBeLessThan(50);
});
