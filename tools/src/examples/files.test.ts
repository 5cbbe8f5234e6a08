import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { simulatedFiles } from './files.ts';

test.each(simulatedFiles())('$path is what the generator makes', ({ path, text }) => {
  expect(readFileSync(path, 'utf8')).toBe(text);
});
