import { expect, test } from '@jest/globals';
import { analysed, traceOf, TWO_MODES } from '@motorlife/charts/testing';
import { chromium } from 'playwright-core';
import { findChromium, HOW_TO_GET_CHROMIUM } from '@motorlife/testbed';
import { exported } from '../testing/files.ts';

const NAME = `</text></svg></title><img src=x onerror="document.title='run'"><script>document.title='run'</script>&amp;`;
const executablePath = findChromium();
const isSkipped = executablePath === undefined && !process.env['CI'];
if (isSkipped) process.stderr.write(`The report's browser test is skipped. To run it, ${HOW_TO_GET_CHROMIUM}.\n`);

function exampleWithMarkupForNames() {
  const origin = { name: NAME, sha256: 'cd'.repeat(32) };
  const reading = { channel: NAME, value: 181, threshold: 180 };
  const records = TWO_MODES.map((unit) => ({
    ...unit,
    motor: NAME,
    mode: unit.mode === 'bearing' ? NAME : unit.mode,
    origin,
    reading,
  }));
  const inputs = [
    { ...origin, kind: 'log' as const, columns: [{ role: 'temperature' as const, header: NAME, unit: '°C' }] },
  ];
  const { analysis, sets } = analysed(
    records,
    { analysis: 'modes' },
    { inputs, traces: [traceOf(NAME)], timeUnit: '<b>h' },
  );
  return { analysis, sets: sets.map(({ set }) => ({ label: NAME, set })) };
}

test('a Korean report names in Korean the modes that a log gives, in its records and before its warnings', async () => {
  const records = TWO_MODES.map((unit, index) => ({ ...unit, mode: unit.mode && (index < 2 ? 'vibration' : 'seal') }));
  const { 'report.html': report } = await exported(analysed(records, { analysis: 'modes' }), 'ko');
  expect(report!.match(/<li>진동: /)).not.toBeNull();
  expect(report!.match(/.{0,40}vibration.{0,40}/g)).toBeNull();
});

(isSkipped ? test.skip : test)(
  "in a browser, users' markup stays text, nothing is fetched, and all fits on A4",
  async () => {
    if (executablePath === undefined) throw new Error(`CI must not skip this test: ${HOW_TO_GET_CHROMIUM}.`);
    const files = await exported(exampleWithMarkupForNames(), 'ko');
    const browser = await chromium.launch({
      executablePath,
      args: ['--disable-background-networking', '--disable-quic'],
    });
    try {
      const page = await browser.newPage({ offline: true, viewport: { width: 672, height: 900 } });
      const events: string[] = [];
      page.on('request', (request) => events.push(request.url()));
      page.on('console', (entry) => events.push(entry.text()));
      page.on('pageerror', (error) => events.push(error.message));
      await page.emulateMedia({ media: 'print' });
      await page.setContent(files['report.html']!);

      expect(await page.title()).toContain(NAME);
      expect(await page.locator('header p').textContent()).toBe(NAME);
      expect(await page.locator('.records td').first().textContent()).toBe(NAME);
      expect(await page.locator('img, script, a, b:not(.figures b)').count()).toBe(0);
      expect(await page.locator('figure svg').count()).toBe(7);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(672);
      const parsed = `new DOMParser().parseFromString(${JSON.stringify(files['probability_plot.svg'])}, 'image/svg+xml')`;
      expect(events).toEqual([]);
      expect(await page.evaluate(`${parsed}.querySelectorAll('parsererror, script, img').length`)).toBe(0);
    } finally {
      await browser.close();
    }
  },
);
