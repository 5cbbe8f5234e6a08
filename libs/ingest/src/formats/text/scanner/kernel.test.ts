import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import loadAssembler from 'wabt';
import { KERNEL_BYTES } from './kernel-bytes.ts';

test('the committed bytes are those of kernel.wat; if not, run `npm run kernel`', async () => {
  const module = (await loadAssembler()).parseWat(
    'kernel.wat',
    readFileSync(new URL('kernel.wat', import.meta.url), 'utf8'),
  );
  expect(Buffer.from(module.toBinary({}).buffer).toString('base64')).toBe(KERNEL_BYTES);
});
