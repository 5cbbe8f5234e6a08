import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { readLives, workbook } from '../../testing/read.ts';

const WORDINGS = [
  { header: ['Motor', 'Time (h)', 'Status', 'Qty'], words: ['Failed', 'Suspended'], encodings: ['windows-1252'] },
  { header: ['serial_no', 'HOURS', 'censored', 'count'], words: ['FALSE', 'TRUE'], encodings: ['windows-1252'] },
  { header: ['시료번호', '운전시간', '상태', '수량'], words: ['고장', '관측중단'], encodings: ['cp949'] },
];

const record = fc.record({
  motor: fc.stringMatching(/^[A-Z][A-Za-z0-9 ,;|"#-]{0,8}[0-9]$/),
  // A quarter of an hour, so that each column shows its decimal mark.
  time: fc.integer({ min: 0, max: 3_000_000 }).map((hours) => hours + 0.25),
  failed: fc.boolean(),
  count: fc.integer({ min: 1, max: 900 }),
});
const form = fc.record({
  wording: fc.constantFrom(...WORDINGS),
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  decimal: fc.constantFrom('.', ','),
  grouped: fc.boolean(),
  quoteAll: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  above: fc.subarray([['Endurance test 7'], ['Operator', 'Kim'], ['Date', '2025-03-01'], []]),
  order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
  container: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'legacy', 'gzip', 'xlsx'),
});

function write(records, { wording, delimiter, decimal, grouped, quoteAll, lineEnd, above, order, container }) {
  const table = [
    wording.header,
    ...records.map(({ motor, time, failed, count }) => [motor, time, wording.words[failed ? 0 : 1], count]),
  ];
  const rows = [...above, ...table.map((cells) => order.map((index) => cells[index]))];
  if (container === 'xlsx') return workbook({ Notes: [['Read me']], Data: rows });
  const spell = (value) =>
    (grouped ? value.toLocaleString('en-US') : String(value)).replace(/[.,]/g, (mark) =>
      (mark === '.') === (decimal === '.') ? '.' : ',',
    );
  const quote = (text) =>
    quoteAll || text.includes(delimiter) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  const text = rows
    .map((cells) => cells.map((cell) => quote(typeof cell === 'number' ? spell(cell) : cell)).join(delimiter))
    .join(lineEnd);
  if (container === 'gzip') return gzipSync(text);
  return iconv.encode(text, container === 'legacy' ? wording.encodings[0] : container, { addBOM: true });
}

test('a table written in any supported form reads back the same', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(record, { minLength: 2, maxLength: 12 }), form, async (records, how) => {
      const expected = records.map(({ failed, ...rest }, index) => ({
        ...rest,
        status: failed ? 'failed' : 'suspended',
        line: how.above.length + index + 2,
      }));
      expect((await readLives(write(records, how))).records).toMatchObject(expected);
    }),
  );
});
