import { describe, expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { decodeText } from './encoding.ts';

const ROWS = Array.from({ length: 30 }, (_, row) => `${row},120.5\r\n`).join('');
const savedAndRead = (text, encoding, addBOM = false) => decodeText(iconv.encode(text, encoding, { addBOM }));

describe('a table is decoded by the few words among its digits', () => {
  test.each([
    ['cp949', 'time,고장\r\n100,무\r\n137,유\r\n'],
    ['cp949', 'time,failed\r\n100,아니오\r\n137,예\r\n'],
    ['cp949', '2025-01-02 오후 3:00:00,120\r\n'],
    ['cp949', 'hours,winding(℉)\r\n'],
    ['windows-1252', 'hours,winding (°F)\r\n'],
    ['windows-1252', 'time [µs],temp\r\n'],
    ['windows-1252', 'hours,operator\r\n5,Müller\r\n'],
    ['shift_jis', '時間(h),巻線温度\r\n'],
    ['shift_jis', 'hours,winding(°F)\r\n'],
    ['utf-16le', 'hours,권선\r\n'],
    ['utf-16be', 'hours,winding [°C]\r\n'],
  ])('%s: %j', async (encoding, start) => {
    expect(await savedAndRead(start + ROWS, encoding)).toBe(start + ROWS);
  });

  test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s with a byte-order mark', async (encoding) => {
    expect(await savedAndRead('수명\n5\n', encoding, true)).toBe('수명\n5\n');
  });

  test('its first word may come late, and a logger may pad it with NULs', async () => {
    const text = `${ROWS.repeat(2000)}5,베어링 고장\r\n${'\0'.repeat(512)}`;
    expect((await savedAndRead(text, 'cp949')) === text).toBe(true);
  });
});
