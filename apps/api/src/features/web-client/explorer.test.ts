import { expect, test } from '@jest/globals';
import { findChromium } from '@motorlife/testbed';
import { chromium } from 'playwright-core';
import { onDatabases } from '../../testing/databases.ts';

const executablePath = findChromium();
const PASSWORD = 'correct-horse-battery';

onDatabases(
  (stage) => {
    (executablePath || process.env.CI ? test : test.skip)(
      'GraphiQL loads the schema after signing in, and stores nothing that was typed',
      async () => {
        const { server } = stage;
        const input = `{ name: "kim", password: "${PASSWORD}", role: VIEWER }`;
        await server.ask(`mutation { userCreate(input: ${input}) { user { id } } }`);
        const args = ['--disable-background-networking', '--disable-quic'];
        const browser = await chromium.launch({ executablePath, args });
        try {
          const page = await browser.newPage();
          await page.goto(`${server.url}/graphiql`);
          await page.getByText('not_signed_in').first().waitFor();
          await page.getByText('signIn').first().click();
          await page.keyboard.press('ControlOrMeta+A');
          await page.keyboard.insertText(`mutation { signIn(name: "kim", password: "${PASSWORD}") { user { role } } }`);
          await page.keyboard.press('ControlOrMeta+Enter');
          await page.getByText('"VIEWER"').first().waitFor();
          await page.getByRole('button', { name: /Documentation Explorer/ }).click();
          await page.getByText('Root Types').waitFor();
          expect(JSON.stringify((await page.context().storageState()).origins)).not.toContain(PASSWORD);
          expect(await page.evaluate('JSON.stringify(sessionStorage) + location.href')).not.toContain(PASSWORD);
        } finally {
          await browser.close();
        }
      },
      120_000,
    );
  },
  {},
  ['PGlite'],
);
