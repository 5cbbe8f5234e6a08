import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readSamples } from '../../../testing/read.ts';

const number = fc.oneof(
  fc.double({ min: -200, max: 600, noNaN: true }).chain((value) => fc.nat(9).map((digits) => value.toFixed(digits))),
  fc.double({ min: 1e-30, max: 1e6, noNaN: true }).map((value) => value.toExponential(6)),
);
const odd = fc.constantFrom(
  '',
  ' ',
  'OL',
  '9.9E37',
  '"12"',
  ' 7',
  '7 ',
  '+5',
  '-',
  '.',
  '5.',
  '.5',
  '1e',
  '1e+',
  '12 °C',
  '"a""b"',
  '"1\n2"',
  '1e999',
);
const cell = fc.oneof({ arbitrary: number, weight: 6 }, odd);
const stray = fc.constantFrom(
  '',
  '# note',
  'restart',
  'Total|1|2|3|4|5',
  'M1|5',
  '|||||',
  'motor|time|winding [°C]|note|coil [°F]|rpm',
);
const row = fc.record({
  motor: fc.constantFrom('M1', 'M2', '"M1"', 'a long name', '모터'),
  step: fc.integer({ min: 0, max: 2_000_000 }),
  cells: fc.tuple(cell, fc.constantFrom('', 'x', '"a|b"', '"two\r\nlines"', '5" fan'), cell, cell),
  before: fc.option(stray, { freq: 2, nil: null }).chain((line) => fc.constantFrom(line, null, null, null)),
});
const TIMES = {
  seconds: (ms) => String(ms / 1000),
  iso: (ms) => new Date(1.74e12 + ms).toISOString(),
  minutes: (ms) => new Date(1.74e12 + ms).toISOString().slice(0, 16).replace('T', ' '),
  twelveHour: (ms) => new Date(1.74e12 + ms).toLocaleString('en-US', { timeZone: 'UTC' }).replace(',', ''),
};

const logs = fc
  .record({
    rows: fc.array(row, { minLength: 1, maxLength: 40 }),
    delimiter: fc.constantFrom(',', ';', '\t'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    time: fc.constantFrom(...Object.keys(TIMES)),
    ended: fc.boolean(),
  })
  .map(({ rows, delimiter, lineEnd, time, ended }) => {
    let ms = 0;
    const plain = Array.from({ length: 20 }, () => `M1|${TIMES[time](0)}|1.5|x|2.5|3.5`);
    const lines = rows.flatMap(({ motor, step, cells, before }) => [
      ...(before === null ? [] : [before]),
      [motor, TIMES[time]((ms += step)), ...cells].join('|'),
    ]);
    const text =
      ['motor|time|winding [°C]|note|coil [°F]|rpm', ...plain, ...lines].join(lineEnd) + (ended ? lineEnd : '');
    return (delimiter === ';' ? text.replaceAll('.', ',') : text).replaceAll('|', delimiter);
  });

// The winding is read twice, as a sensor and as a range.
const read = (text, options) =>
  readSamples(text, { time_unit: 's', kind: 'log', ranges: ['rpm', 'winding'], ...options });

test('the scanner and the general parser agree on any log, however it is cut', async () => {
  await fc.assert(
    fc.asyncProperty(logs, fc.integer({ min: 1, max: 400 }), async (text, chunkBytes) => {
      const general = await read(text, { fast: false });
      expect(general.samples.length).toBeGreaterThanOrEqual(20);
      expect(await read(text, {})).toEqual(general);
      expect(await read(text, { chunkBytes })).toEqual(general);
    }),
  );
});

test('a log of many batches and chunks is read whole', async () => {
  const rows = Array.from({ length: 90_000 }, (_, row) => [row, (row % 9973) / 8 - 50]);
  const { samples, lines } = await readSamples(`time [s],winding [°C]\r\n${rows.join('\r\n')}`);
  expect(JSON.stringify(samples)).toBe(JSON.stringify(rows));
  expect(lines.at(-1)).toBe(90_001);
});
