import { join } from 'node:path';
import type { TestServer } from '@motorlife/testbed';
import type { Browser, Page } from 'playwright-core';
import { showView, viewsOf, type View } from '../browser/demo.ts';
import { dialogsOf } from '../browser/dialogs.ts';
import { Visitor } from '../browser/visitor.ts';
import { addRows, endedJobViews, withRunningJob } from './additions.ts';
import type { Look } from './looks.ts';

export interface Stage {
  readonly browser: Browser;
  readonly server: TestServer;
  /** It signs in to the demo. */
  readonly link: string;
}

/** The share of the window's height that a dialog may fill before it scrolls. */
const DIALOG_SHARE = 0.85;

/** A dialog lies over the window and not over the page, so the window is made tall enough for it. */
async function shoot(page: Page, path: string): Promise<void> {
  const dialog = page.getByRole('dialog');
  if (await dialog.isVisible()) {
    const { width, height } = page.viewportSize()!;
    const needed = await dialog.evaluate((element: { scrollHeight: number }) => element.scrollHeight);
    await page.setViewportSize({ width, height: Math.max(height, Math.ceil(needed / DIALOG_SHARE)) });
    await page.screenshot({ path });
    await page.setViewportSize({ width, height });
  } else {
    await page.screenshot({ path, fullPage: true });
  }
  console.log(path);
}

/**
 * Shoots each page, tab and dialog in each look, and returns what went wrong in the browser.
 * @param prefixes only the views whose names start with one of these are shot
 */
export async function shootEveryView(
  { browser, server, link }: Stage,
  folder: string,
  looks: readonly Look[],
  prefixes: readonly string[],
): Promise<string[]> {
  const isWanted = (name: string) => prefixes.some((prefix) => name.startsWith(prefix));
  const mayHaveWanted = ({ name }: View) => isWanted(name) || prefixes.some((prefix) => prefix.startsWith(name));
  const pages = await viewsOf(server);
  const tableId = pages.find(({ name }) => name === 'records')!.path.replace('/datasets/', '');
  await addRows(server, tableId);
  const views = [...pages, ...(await endedJobViews(server, tableId))];
  const scout = await Visitor.arrive(browser, server.url);
  await scout.signInBy(link);
  for (const page of pages.filter(mayHaveWanted)) views.push(...(await dialogsOf(scout, page)));
  await scout.page.close();
  const names = ['sign-in', 'job-running', ...views.map(({ name }) => name)];
  if (!names.some(isWanted)) throw new Error(`The views, without most dialogs, are: ${names.join(', ')}`);

  const faults: string[] = [];
  for (const look of looks) {
    const visitor = await Visitor.arrive(browser, server.url, look.options);
    const save = (name: string) => shoot(visitor.page, join(folder, `${name}.${look.name}.png`));
    if (isWanted('sign-in')) {
      await visitor.load('/');
      await save('sign-in');
    }
    await visitor.signInBy(link);
    for (const view of views.filter(({ name }) => isWanted(name))) {
      await showView(visitor, view);
      await save(view.name);
    }
    if (isWanted('job-running')) {
      await withRunningJob(server, tableId, (path) => visitor.visit(path).then(() => save('job-running')));
    }
    faults.push(...visitor.faults);
    await visitor.page.close();
  }
  return faults;
}
