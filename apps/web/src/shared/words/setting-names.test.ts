import { afterEach, expect, test } from '@jest/globals';
import { setLanguage } from './language.ts';
import { modeText } from './setting-names.ts';

afterEach(() => setLanguage('en'));

test.each([
  ['temperature', 'Winding temperature', '권선 온도'],
  ['temperature+vibration', 'Winding temperature + Vibration', '권선 온도 + 진동'],
  ['unspecified', 'Unspecified', '미지정'],
  ['seal+shaft', 'seal+shaft', 'seal+shaft'],
  ['constructor', 'constructor', 'constructor'],
])('the failure mode %s is shown as "%s" and "%s"', (mode, english, korean) => {
  expect(modeText(mode)).toBe(english);
  setLanguage('ko');
  expect(modeText(mode)).toBe(korean);
});
