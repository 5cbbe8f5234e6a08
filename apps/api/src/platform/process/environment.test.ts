import { expect, test } from '@jest/globals';
import { bucketSettingsFrom, readVariable } from './environment.ts';

function refusalOf(read) {
  try {
    return read();
  } catch (error) {
    return error.detail;
  }
}

test.each([
  ['MOTORLIFE_MAX_PAGE_SIZE', '', 1000],
  ['MOTORLIFE_MAX_PAGE_SIZE', '50', 50],
  ['MOTORLIFE_LEASE_SECONDS', '3600', 3600],
  ['MOTORLIFE_ADMIN_TOKEN', '', undefined],
  ['MOTORLIFE_TRUST_PROXY', 'loopback, 10.0.0.0/24', 'loopback, 10.0.0.0/24'],
])('%s=%s is read as %s', (variable, text, value) => {
  expect(readVariable({ [variable]: text }, variable)).toBe(value);
});

test.each([
  ['MOTORLIFE_MAX_PAGE_SIZE', '0'],
  ['MOTORLIFE_MAX_PAGE_SIZE', '1e3'],
  ['MOTORLIFE_LEASE_SECONDS', '3601'],
  ['MOTORLIFE_LOG_LEVEL', 'debug'],
  ['MOTORLIFE_ADMIN_TOKEN', 'fifteen-letters'],
  ['MOTORLIFE_ADMIN_TOKEN', 'long enough, but with spaces'],
  ['MOTORLIFE_TRUST_PROXY', '7'],
  ['MOTORLIFE_TRUST_PROXY', 'yes'],
  ['MOTORLIFE_S3_ENDPOINT', 'https://key:secret@s3.example'],
  ['MOTORLIFE_S3_ENDPOINT', 'https://s3.example/bucket'],
])('%s=%s is refused, and the value is not shown', (variable, text) => {
  const refusal = refusalOf(() => readVariable({ [variable]: text }, variable));
  expect(refusal).toEqual({
    code: 'bad_environment',
    params: { variable, allowed: expect.not.stringContaining(text) },
  });
});

test("none of the bucket's variables means a folder, and half of them are refused", () => {
  expect(bucketSettingsFrom({ MOTORLIFE_S3_BUCKET: '' })).toBeNull();
  expect(refusalOf(() => bucketSettingsFrom({ MOTORLIFE_S3_BUCKET: 'motorlife' }))).toEqual({
    code: 'bucket_variable_missing',
    params: { variable: 'MOTORLIFE_S3_ENDPOINT', given: 'MOTORLIFE_S3_BUCKET' },
  });
});
