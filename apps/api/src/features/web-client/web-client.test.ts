import { expect, test } from '@jest/globals';
import { findChromium } from '@motorlife/testbed';
import { chromium } from 'playwright-core';
import { createUser } from '../../testing/accounts.ts';
import { onPglite } from '../../testing/databases.ts';

const executablePath = findChromium();
const testInBrowser = executablePath || process.env.CI ? test : test.skip;

onPglite(({ server }) => {
  const get = (path, headers = {}) => fetch(server.url + path, { headers });

  test('the page is never cached, and its script is compressed and cached for good', async () => {
    const page = await get('/designs');
    expect(page.headers.get('cache-control')).toBe('no-store');
    const [path] = /\/assets\/[^"]+\.js/.exec(await page.text());
    const compressed = await get(path, { 'accept-encoding': 'gzip' });
    expect(Object.fromEntries(compressed.headers)).toMatchObject({
      'cache-control': 'public, max-age=31536000, immutable',
      'content-encoding': 'gzip',
      'content-type': 'text/javascript; charset=utf-8',
      vary: 'Accept-Encoding',
    });
    const plain = await get(path, { 'accept-encoding': 'identity', range: 'bytes=5-2' });
    expect(await plain.text()).toBe(await compressed.text());
  });

  test.each(['/assets/none.js', '/graphiql/none.js', '/assets/..%2F..%2Fserver.js', '/graphiql/%'])(
    '%s is refused, and the refusal is not cached',
    async (path) => {
      const { status, headers } = await get(path);
      expect([400, 401]).toContain(status);
      expect(headers.get('cache-control')).toBe('no-store');
    },
  );

  testInBrowser(
    'GraphiQL loads the schema after signing in, and stores nothing that was typed',
    async () => {
      // A URL would hold this password unescaped, so a search for it would find it there too.
      const password = 'correct-horse-battery';
      await createUser(server, 'kim', 'VIEWER', password);
      const args = ['--disable-background-networking', '--disable-quic'];
      const browser = await chromium.launch({ executablePath, args });
      try {
        const page = await browser.newPage();
        await page.goto(`${server.url}/graphiql`);
        await page.getByText('not_signed_in').first().waitFor();
        await page.getByText('signIn').first().click();
        await page.keyboard.press('ControlOrMeta+A');
        await page.keyboard.insertText(`mutation { signIn(name: "kim", password: "${password}") { user { role } } }`);
        await page.keyboard.press('ControlOrMeta+Enter');
        await page.getByText('"VIEWER"').first().waitFor();
        await page.getByRole('button', { name: /Documentation Explorer/ }).click();
        await page.getByText('Root Types').waitFor();
        const { origins } = await page.context().storageState();
        expect(JSON.stringify(origins)).not.toContain(password);
        expect(await page.evaluate('JSON.stringify(sessionStorage) + location.href')).not.toContain(password);
      } finally {
        await browser.close();
      }
    },
    120_000,
  );
});
