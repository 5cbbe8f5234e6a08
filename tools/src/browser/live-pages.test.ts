import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import {
  becomeAdministrator,
  button,
  dialog,
  field,
  fromMenu,
  link,
  onNewServer,
  page,
  see,
  send,
  server,
  visitor,
} from './testing/at-the-browser.ts';
import { inBrowser } from './testing/in-browser.ts';

const gone = (locator) => locator.first().waitFor({ state: 'detached' });
const card = (title) => page.locator('.card', { has: page.getByRole('heading', { name: title }) });
const row = (name) => page.getByRole('row', { name });
const nextPoll = () => page.waitForResponse('/changes');

/** The names of the operations that the page sends while `act` runs. */
async function operationsDuring(act) {
  const names = [];
  const note = (request) => names.push(/(?:query|mutation) (\w+)/.exec(request.postData())?.[1] ?? 'poll');
  page.on('request', note);
  await act();
  page.off('request', note);
  return names;
}

// Nothing here loads a page again to see a change. The colleague works through the API.
inBrowser('an open page', () => {
  onNewServer();
  let datasetId, designId;

  const addFailures = (id, ...times) =>
    server.mutate(
      `failureRecordsAdd(datasetId: "${id}", records: [${times.map((time) => `{ time: ${time}, status: FAILED }`)}])`,
    );
  const requireLife = (id, life) =>
    server.mutate(
      `requirementCreate(designId: "${id}", input: { reliability: 0.9, life: ${life}, unit: "h" })`,
      'requirement { id }',
    );
  const renameDesign = (name) => server.mutate(`designUpdate(id: "${designId}", change: { name: "${name}" })`);

  beforeAll(async () => {
    await becomeAdministrator('Mina');
    datasetId = await server.dataset('Pump');
    await addFailures(datasetId, 820, 940, 1010, 1130, 1260);
  }, 120_000);

  test('the overview gets a quick analysis, and reads nothing again for uploads', async () => {
    await see('Not analysed yet', row(/Pump/));
    designId = (await server.fit(datasetId, 'design { id }')).design.id;
    await see('Draft', row(/Pump/));
    await see('Pump', card('Waiting for review'));
    await nextPoll();
    const operations = await operationsDuring(async () => {
      await Promise.all(Array.from({ length: 20 }, (_, index) => server.upload(`${index}.csv`, `hours\n${index}\n`)));
      await nextPoll();
      await nextPoll();
    });
    expect(new Set(operations)).toEqual(new Set(['poll']));
  });

  test('a lost file spoils one row of the overview, and a fault in rendering one cell', async () => {
    const folder = join(server.folder, 'files');
    const stored = () => readdirSync(folder, { recursive: true }).filter((path) => /[\da-f]{64}$/.test(path));
    const id = await server.dataset('Fan');
    await addFailures(id, 300, 400, 500);
    const earlier = new Set(stored());
    const { design } = await server.fit(id, 'design { id }');
    for (const path of stored().filter((path) => !earlier.has(path))) rmSync(join(folder, path));
    await page.route('/graphql', async (route) => {
      const answer = await (await route.fetch()).json();
      for (const { name, headlineFit } of answer.data.designs?.nodes ?? [])
        if (name === 'Fan' && headlineFit) headlineFit.cautions = null;
      await route.fulfill({ json: answer });
    });
    await requireLife(design.id, 100);
    await see(/lost or damaged.*backup/, row(/Fan/));
    expect(await row(/Fan/).innerText()).not.toMatch(/[\da-f]{64}/);
    await see('This part could not be shown', row(/Fan/));
    await page.unrouteAll({ behavior: 'wait' });
    expect(visitor.faults.splice(0)).toContainEqual(expect.stringContaining('TypeError'));
    await requireLife(designId, 100);
    await see('Target met', row(/Pump/));
    await gone(page.getByText('This part could not be shown'));
    visitor.faults.length = 0;
  });

  test('a design is archived by a double click, leaves the overview, and is brought back', async () => {
    await visitor.visit(`/designs/${designId}`);
    await button('Actions for Pump').dblclick({ delay: 60 });
    const operations = await operationsDuring(async () => {
      await page.getByRole('menuitem', { name: 'Archive' }).dblclick({ delay: 60 });
      await see('Archived', page.locator('.page-head'));
    });
    expect(operations.filter((name) => name === 'ArchiveDesign')).toHaveLength(1);
    expect(await link('Import').count()).toBe(0);
    await visitor.visit('/');
    await see('Fan', card('Waiting for review'));
    expect(await page.getByText('Pump').count()).toBe(0);
    await visitor.visit('/designs?archived=1');
    await link('Pump').click();
    await fromMenu('Pump', 'Unarchive');
    await link('Import').waitFor();
  });

  test('a dataset shows their running job, and is archived and brought back', async () => {
    await visitor.visit(`/datasets/${datasetId}`);
    const { job } = await server.startAnalysis(datasetId, { monteCarlo: true, iterations: 10_000_000 });
    await see('Analysis', card('Running'));
    await server.mutate(`jobCancel(id: "${job.id}")`);
    await gone(card('Running'));
    const name = await page.locator('h1').innerText();
    await fromMenu(name, 'Archive');
    await gone(button('Add a record'));
    await fromMenu(name, 'Unarchive');
    await button('Add a record').waitFor();
  });

  test('a dialog keeps what is typed, and shows their value of the same field before it may overrule it', async () => {
    await visitor.visit(`/designs/${designId}`);
    await fromMenu('Pump', 'Edit the design');
    await field('Name').fill('Pump B');
    await renameDesign('Pump A');
    await see('Pump A', page.locator('h1'));
    await button('Save', dialog()).click();
    await see('Name: Pump A', dialog().getByRole('alert'));
    await send('Save');
    await see('Pump B', page.locator('h1'));
  });

  test('a value that is put back as it was at first is saved over theirs, once that has been shown', async () => {
    await fromMenu('Pump B', 'Edit the design');
    await field('Name').fill('Pump X');
    await renameDesign('Pump Y');
    await button('Save', dialog()).click();
    await see('Name: Pump Y', dialog().getByRole('alert'));
    await field('Name').fill('Pump B');
    await send('Save');
    expect(await server.ask(`{ design(id: "${designId}") { name } }`)).toEqual({ name: 'Pump B' });
  });

  test('a life is not saved into the unit that they have just given a requirement', async () => {
    await page.getByRole('button', { name: /^Actions for B10/ }).click();
    await page.getByRole('menuitem', { name: 'Edit the requirement' }).click();
    await field('At the age').fill('200');
    const requirements = async () =>
      (await server.ask(`{ design(id: "${designId}") { requirements { id life unit } } }`)).requirements;
    await server.mutate(`requirementUpdate(id: "${(await requirements())[0].id}", change: { unit: "km" })`);
    await button('Save', dialog()).click();
    await see(/100\skm/, dialog().getByRole('alert'));
    await send('Save');
    expect(await requirements()).toMatchObject([{ life: 200, unit: 'h' }]);
  });

  test('their new fit leaves the settings of an open analysis form alone', async () => {
    await visitor.visit(`/analysis?dataset=${datasetId}`);
    const values = () => page.locator('main form').evaluate((form) => [...new FormData(form)].join());
    const before = await values();
    expect(before).toContain('90');
    await server.fit(datasetId, 'id', { confidenceLevel: 0.8 });
    await server.mutate(`datasetRename(id: "${datasetId}", name: "Endurance")`);
    await page.getByRole('option', { name: 'Endurance' }).waitFor({ state: 'attached' });
    await nextPoll();
    expect(await values()).toBe(before);
  });

  test('a withdrawal meets their approval, and an approval is barred once the fit is stale', async () => {
    const approved = await server.fit(datasetId, 'id warningsToAcknowledge');
    const draft = await server.fit(datasetId, 'id');
    await visitor.visit(`/results/${approved.id}?tab=review`);
    await button('Withdraw').click();
    await field('Reason').fill('Wrong load');
    // The approval comes between two polls.
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route('/changes', (route) => released.then(() => route.continue()));
    await page.waitForRequest('/changes');
    const codes = JSON.stringify(approved.warningsToAcknowledge);
    await server.mutate(`fitApprove(id: "${approved.id}", reason: "Gate 3", acknowledge: ${codes})`);
    await button('Withdraw', dialog()).click();
    await dialog().getByRole('alert').waitFor();
    release();
    await page.unrouteAll({ behavior: 'wait' });
    await see('Gate 3', dialog());
    await button('Cancel').click();

    await visitor.visit(`/results/${draft.id}?tab=review`);
    await button('Approve').click();
    await addFailures(datasetId, 50);
    await see('this fit is stale', dialog());
    expect(await button('Approve', dialog()).isDisabled()).toBe(true);
    await button('Cancel').click();
    expect(await button('Approve').count()).toBe(0);
  });

  test("a design's page points from its approved fit to their newer, far worse draft", async () => {
    await visitor.visit(`/designs/${designId}`);
    await addFailures(datasetId, 10, 20, 30);
    const { id } = await server.fit(datasetId, 'id');
    await card('Headline fit').locator(`a[href="/results/${id}"] b`).waitFor();
  });

  test('it says when it is cut off, and catches up', async () => {
    await nextPoll();
    await page.context().setOffline(true);
    await renameDesign('Pump C');
    await see('This page may be out of date');
    await page.context().setOffline(false);
    await see('Pump C', page.locator('h1'));
    await gone(page.getByText('This page may be out of date'));
  });

  test('a page that is first opened during an outage shows once that is over', async () => {
    await page.context().setOffline(true);
    const failed = page.waitForEvent('requestfailed', (request) => !request.url().endsWith('/changes'));
    await page.getByRole('link', { name: 'Test planner' }).click();
    await failed;
    await page.context().setOffline(false);
    await see('run 10 units');
    await page.goBack();
  });

  test('on a phone the sidebar is a menu, and no list of designs scrolls sideways', async () => {
    const desktop = page.viewportSize();
    await page.setViewportSize({ width: 390, height: 844 });
    for (const name of ['Designs', 'Overview']) {
      await button('Menu').click();
      await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name }).click();
      await row(/Pump C/).waitFor();
      const overflows = (elements) => elements.map((element) => element.scrollWidth - element.clientWidth);
      expect(await page.locator('html, .scroller').evaluateAll(overflows)).toEqual([0, 0]);
    }
    await page.setViewportSize(desktop);
  });

  test('a lower role and a lock-out show at once', async () => {
    const [{ id }] = (await server.ask('{ users { nodes { id } } }')).nodes;
    await server.mutate('userCreate(input: { name: "Joon", password: "twelve letters", role: ADMINISTRATOR })');
    await link('Import').waitFor();
    await server.mutate(`userUpdate(id: "${id}", role: VIEWER)`);
    await gone(link('Import'));
    await see('Viewer', page.locator('.caller'));
    await nextPoll();
    await server.mutate(`userUpdate(id: "${id}", isDisabled: true)`);
    await see('Your session has ended');
  });
});
