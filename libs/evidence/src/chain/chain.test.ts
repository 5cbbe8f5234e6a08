import { createHash } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { GENESIS, linkEntry, sealDetails } from './chain.ts';

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const change = {
  reason: null,
  action: 'design.create',
  actor: { name: '김', id: 'u', token: null },
  records: [{ type: 'design', id: 'd', revision: null, before: null, after: { life: 1e21, at: new Date(0) } }],
};

test('details are canonical JSON, whatever the order of their keys', () => {
  expect(sealDetails(change, 'ab').details).toBe(
    '{"action":"design.create","actor":{"id":"u","name":"김","token":null},"reason":null,"records":[{"after":{"at":"1970-01-01T00:00:00.000Z","life":1e+21},"before":null,"id":"d","revision":null,"type":"design"}],"salt":"ab"}',
  );
});

test('an entry names the one before it and its own details', () => {
  const sealed = sealDetails(change, 'ab');
  const first = linkEntry(GENESIS, sealed, '2026-01-01T00:00:00.000Z');
  const second = linkEntry(first, sealed, '2026-01-02T00:00:00.000Z');
  expect(JSON.parse(first.entry)).toMatchObject({ sequence: 1, previous: '0'.repeat(64) });
  expect(second.entry).toBe(
    `{"at":"2026-01-02T00:00:00.000Z","details_sha256":"${sha256(second.details)}","format":1,"previous":"${sha256(first.entry)}","sequence":2}`,
  );
  expect(second.hash).toBe(sha256(second.entry));
});
