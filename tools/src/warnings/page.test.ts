import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { PAGE, warningsPage } from './page.ts';

test('the list of warnings is that of the catalog: `npm run warnings` writes it', () => {
  expect(readFileSync(PAGE, 'utf8').replaceAll('\r\n', '\n')).toBe(warningsPage());
});
