import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { InputError } from '@motorlife/messages';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import writeXlsxFile from 'write-excel-file/node';
import { read } from '../testing/inputs.ts';

const LIFE =
  'Test 7\nmotor,start,time [h],status,count,note\nA,,812.5,failed,1,"a,b"\nB,100,"1,340.0",interval,2,\nC,,1500,suspended,3,\n';
const LOG =
  'motor;timestamp;winding [K];Iu [A];Iv [A];Iw [A]\n;;K;A;A;A\nM1;13/01/2025 08:00:00;400,5;9;9;9\nM1;13/01/2025 08:00:01;OL;9;9;8\nM1;14/01/2025 08:00:02;460;9;9;5\n';
const EVENTS = 'motor,event,time,until,channel\nM1,ignore,0,0,winding\nM1,removed,,,\n';
const BOOK = await writeXlsxFile([
  ['hours', 'status'],
  [5, 'F'],
  [7, 'S'],
]).toBuffer();
const SEEDS = [
  LIFE,
  LOG,
  iconv.encode(LOG, 'utf-16le'),
  iconv.encode('수명,판정\n5,고장\n7+,정상\n', 'cp949'),
  gzipSync(LOG),
  BOOK,
];

const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\n\r",;\t.:-+e09#\0')));
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.array(byte, { maxLength: 4 })), { minLength: 1, maxLength: 6 });

function mutate(seed, changes) {
  const bytes = [...Buffer.from(seed)];
  for (const [at, removed, added] of changes) bytes.splice(at % bytes.length, removed, ...added);
  return Buffer.from(bytes);
}

async function expectRecordsOrRefusal(run) {
  const outcome = await run.catch((error) => (error instanceof InputError ? error : Promise.reject(error)));
  if (outcome instanceof InputError) return expect(outcome.message).not.toMatch(/undefined|\[object/);
  for (const { time, count, start } of outcome.records) {
    expect(time > 0 && time < Infinity && Number.isInteger(count) && count > 0 && (start ?? 0) < time).toBe(true);
  }
}

const failure_criteria = { mode: 'or', conditions: ['temperature', { type: 'current_imbalance', hold: 1 }] };
const runs = { numRuns: 5 * fc.readConfigureGlobal().numRuns };

test('mutated bytes give sound records or a coded error', async () => {
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...SEEDS), edits, fc.constantFrom('add', 'error'), (seed, changes, restarts) =>
      expectRecordsOrRefusal(read({ file: mutate(seed, changes) }, { failure_criteria, restarts })),
    ),
    runs,
  );
});

test('mutated events do too', async () => {
  await fc.assert(
    fc.asyncProperty(edits, (changes) =>
      expectRecordsOrRefusal(read({ file: LOG }, { events: mutate(EVENTS, changes) })),
    ),
  );
});
