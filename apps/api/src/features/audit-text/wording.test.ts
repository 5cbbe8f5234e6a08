import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { trailActionLabels, trailFieldLabels } from '@motorlife/messages/labels';
import { AUDITED_FIELDS } from '../../schema/changed.ts';
import { FIELDS } from './fields.ts';
import { tell } from './service.ts';

const KINDS = ['datasets', 'designs', 'users', 'motors', 'imports', 'attachments', 'fits', 'records', 'events'];
const NO_NAMES = Object.fromEntries(KINDS.map((kind) => [kind, new Map()]));
const SERVER = { id: null, name: 'motorlife', token: null };
const told = (action, records, language = 'en') => tell({ actor: SERVER, action, records }, NO_NAMES, language);

test.each([...AUDITED_FIELDS])(
  'each audited field of a %s is worded, or left to the raw entry by name',
  (type, fields) => {
    const { shown, raw } = FIELDS[type];
    const ofOldEntries = type === 'design' ? ['target'] : [];
    expect([...Object.keys(shown), ...raw].sort()).toEqual([...fields, ...ofOldEntries].sort());
    for (const field of Object.keys(shown)) {
      expect(trailFieldLabels.en.fields[field]).toMatch(/^[A-Z][a-z]/);
      expect(trailFieldLabels.ko.fields[field]).toMatch(/[가-힣]/);
    }
  },
);

test('each action that the server logs by name has a sentence', () => {
  const files = readdirSync('apps/api/src', { recursive: true }).filter((name) => /(?<!\.test)\.ts$/.test(name));
  const source = files.map((name) => readFileSync(join('apps/api/src', name), 'utf8')).join();
  const logged = [...source.matchAll(/(?:\blog\(|\(writing, )\s*'(\w+\.\w+)'/g)].map(([, action]) => action);
  expect(logged.length).toBeGreaterThan(25);
  expect(logged.filter((action) => !(action in trailActionLabels.en && action in trailActionLabels.ko))).toEqual([]);
});

test('the target that 0.1.0 kept in a design reads as a requirement does', () => {
  const before = { name: 'Gen 1', target: { percent: 10, life: 500, unit: 'h' } };
  const after = { name: 'Gen 1', target: null };
  const { text } = told('design.update', [{ type: 'design', id: '1', before, after }]);
  expect(text.replaceAll('\u00a0', ' ')).toBe('The server changed the design Gen 1 (Target: B10 ≥ 500 h → none)');
});

test.each([
  ['ignore', 'From: none → 60 h'],
  ['failed', 'Age: none → 60 h'],
])('the age of the event %s is named as its dialog names it', (event, change) => {
  const before = { motorSerial: 'M3', event, time: null, until: null, channel: null };
  const rows = [{ type: 'motor_event', id: 'd.1.0', before, after: { ...before, time: 60 } }];
  expect(told('motor_event.correct', rows).text.replaceAll('\u00a0', ' ')).toContain(`(${change})`);
});

test('a long table is told in motors, or in rows if 0.1.0 noted no more', () => {
  const batch = { batch: 'failure_record:d.1', count: 1001, digest: '0' };
  const tally = { motors: 5200, failures: 31 };
  expect(told('failure_record.import', { ...batch, tally }).text).toContain('read 5,200 motors (31 failed) from');
  expect(told('failure_record.import', batch).text).toContain('read 1,001 rows from');
});

test('failed sign-ins are counted, and Korean takes its particle from the last noun', () => {
  const rows = [{ type: 'failed_sign_ins', id: 'now', before: null, after: { count: 3 } }];
  expect(told('sign_in.fail', rows).text).toBe('The server counted 3 failed sign-ins');
  expect(told('sign_in.fail', rows, 'ko').text).toBe('서버가 로그인 실패 3건을 집계했습니다');
  const design = [{ type: 'design', id: '1', before: null, after: { name: 'A (시험)' } }];
  expect(told('design.create', design, 'ko').text).toBe('서버가 A (시험) 설계를 만들었습니다');
});

test.each([
  ['job.start', [{ type: 'job', id: '1', before: null, after: { request: 7 } }]],
  ['design.burn', [{ type: 'design', id: '1', before: null, after: { name: 'A' } }]],
])('an entry of %s that was tampered with says that it cannot be read', (action, records) => {
  expect(told(action, records)).toMatchObject({ text: expect.stringContaining('cannot be read'), details: [] });
});
