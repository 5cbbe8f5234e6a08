import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import { TestServer, until } from '@motorlife/testbed';
import { launch, Visitor } from '../visitor.ts';

// The tests of a file share one new server and one visitor, and each goes on from the one before.
export let server, visitor, page;

/** Starts them, and opens the link that makes the first administrator. A fault in the browser fails its test. */
export function onNewServer() {
  let browser;
  beforeAll(async () => {
    server = await new TestServer().start();
    browser = await launch();
    visitor = await Visitor.arrive(browser, server.url);
    page = visitor.page;
    await visitor.load(await until('the link', () => /\/setup#\S+/.exec(server.process.output.stdout)?.[0]));
  }, 120_000);
  afterEach(() => expect(visitor.faults.splice(0)).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), server?.remove()]));
}

export const button = (name, within = page) => within.getByRole('button', { name, exact: true });
export const link = (name) => page.locator('main').getByRole('link', { name, exact: true }).first();
export const field = (name) => page.getByLabel(name, { exact: true });
export const dialog = () => page.getByRole('dialog');
export const see = (text, within = page) => within.getByText(text).first().waitFor();

export async function fromMenu(name, item) {
  await button(`Actions for ${name}`).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

/** Sends the open dialog with the button `action`, and waits for it to close. */
export async function send(action, reason) {
  if (reason) await field('Reason').fill(reason);
  await button(action, dialog()).click();
  await dialog().waitFor({ state: 'detached' });
}

/** The page's text, once it has loaded. */
export async function mainText() {
  await visitor.settle();
  const text = await page.locator('main').innerText();
  return text.replaceAll('\u00a0', ' ');
}

/** Presses a link or a button, and gives the name and the bytes of the file that the browser saves. */
export async function downloadBy(control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export const PASSWORD = 'correct-horse-battery';

/** Types a new password, which is asked twice. */
export async function fillPassword(label, password = PASSWORD) {
  await field(label).fill(password);
  await field('The same again').fill(password);
}

/** Fills in the form that `onNewServer` opens, and waits for the overview. */
export async function becomeAdministrator(name) {
  await field('Name').fill(name);
  await fillPassword('Password');
  await page.keyboard.press('Enter');
  await page.locator('.sidebar').waitFor();
}
