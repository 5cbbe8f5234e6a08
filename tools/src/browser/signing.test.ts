import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import {
  becomeAdministrator,
  button,
  dialog,
  downloadBy,
  field,
  fromMenu,
  link,
  mainText,
  onNewServer,
  page,
  PASSWORD,
  see,
  send,
  server,
  visitor,
} from './testing/at-the-browser.ts';
import { inBrowser } from './testing/in-browser.ts';

/** Simulated lives at two temperatures, of two modes. */
const LIVES = [820, 940, 1010, 1130, 1260, 1400].flatMap((hours, index) => {
  const mode = index % 2 === 0 ? 'bearing' : 'winding';
  return [`H${index},${hours},failed,${mode},180`, `C${index},${3 * hours},failed,${mode},160`];
});
const TABLE = `motor,hours,status,mode,temperature [C]\n${LIVES.join('\n')}\n`;
const PHOTO = { name: '베어링 1.jpg', mimeType: 'image/jpeg', buffer: Buffer.from([0xff, 0xd8, 0xff, 0, 1, 2]) };

inBrowser('from an analysis to its signature', () => {
  onNewServer();
  let datasetId, fitPath;
  beforeAll(async () => {
    await becomeAdministrator('Mina');
    datasetId = await server.dataset('Pump');
    await server.import(datasetId, [await server.upload('lives.csv', TABLE)]);
  });

  async function analyse(fillIn) {
    await visitor.visit(`/analysis?dataset=${datasetId}`);
    await fillIn();
    await button('Start').click();
    await page.waitForURL(/\/results\//);
    return mainText();
  }
  async function attachPhoto() {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      dialog().locator('input[type=file]').click(),
    ]);
    await chooser.setFiles(PHOTO);
    await field('What it shows').fill('Outer race');
    await send('Save');
    await see('Outer race');
    expect(await downloadBy(link(PHOTO.name))).toEqual({ name: PHOTO.name, bytes: PHOTO.buffer });
  }
  async function saved(control) {
    const { name, bytes } = await downloadBy(control);
    writeFileSync(join(server.folder, name), bytes);
    return join(server.folder, name);
  }

  test('a running job is found on the overview and cancelled on its page, and a failed one says why', async () => {
    const { job } = await server.startAnalysis(datasetId, { monteCarlo: true, iterations: 10_000_000 });
    await visitor.load('/');
    await page.locator(`a[href="/jobs/${job.id}"]`).click();
    await button('Cancel').click();
    await see('It was cancelled.');
    expect(await server.finish({ job })).toMatchObject({ status: 'CANCELLED', fit: null });

    const failed = await server.analyse(datasetId, { mode: 'magnet', confidenceLevel: 0.8, target: 'b5=700' });
    await visitor.visit(`/jobs/${failed.id}`);
    await see(/magnet.*Nothing was stored/, page.getByRole('alert'));
    await see('Started by the server’s admin token');

    await link('Open its settings in the form').click();
    await page.getByLabel('Failure mode').and(page.locator('[aria-invalid=true]')).waitFor();
    expect(await field('Confidence level').inputValue()).toBe('80');
    expect(await field('By the age').inputValue()).toBe('700');
  });

  test('a photo is attached to a record and downloaded, and has no link while it is withdrawn', async () => {
    await visitor.visit(`/datasets/${datasetId}`);
    await field('Serial number, in full').fill('C3');
    await button('Actions for H0').waitFor({ state: 'detached' });
    await fromMenu('C3', 'Attach a file');
    await attachPhoto();
    await fromMenu(PHOTO.name, 'Withdraw');
    await send('Withdraw', 'Blurred');
    await link(PHOTO.name).waitFor({ state: 'detached' });
    await fromMenu(PHOTO.name, 'Restore');
    await send('Restore', 'The only one');
    await link(PHOTO.name).waitFor();
  });

  test('analyses across temperatures and by mode are run from the form', async () => {
    const acrossTemperatures = await analyse(async () => {
      await page.getByRole('radio', { name: 'Arrhenius' }).check();
      await field('Temperature in service').fill('120');
    });
    // The lives treble from 180 to 160 °C: k · ln 3 / (1 / 433.15 − 1 / 453.15).
    expect(acrossTemperatures).toMatch(/120 °C[^]*0\.929/);
    const byMode = await analyse(() => page.getByRole('radio', { name: 'By failure mode' }).check());
    expect(byMode).toMatch(/bearing[^]*winding|winding[^]*bearing/);
  });

  test('a result’s records and settings give its B10 on the command line', async () => {
    const text = await analyse(() => page.getByRole('radio', { name: 'Life as tested' }).check());
    fitPath = new URL(page.url()).pathname;
    await button('Download').click();
    await page.getByRole('menuitem', { name: /Settings, for the command line/ }).click();
    const records = await saved(dialog().getByRole('link', { name: 'life_records.csv' }));
    const config = await saved(button('life_records.json'));
    await button('Close', dialog()).click();
    const { stdout } = await motorlife(['--input', records, '--config', config]).ended;
    expect(text).toContain(/B10 Life: (.+)/.exec(stdout)[1]);
  });

  test('under the rule of a second approver, the author cannot approve and a colleague can', async () => {
    await button('Approve').waitFor();
    await visitor.visit('/settings?tab=rules');
    await button('Turn on').click();
    await send('Turn on', 'Quality manual');
    await visitor.visit(`${fitPath}?tab=review`);
    await see('needs an approver other than its author');
    expect(await button('Approve').count()).toBe(0);

    await server.mutate(`userCreate(input: { name: "Joon", password: "${PASSWORD}", role: APPROVER })`);
    await button('Sign out').click();
    await button('Sign in').waitFor();
    await visitor.load(`${fitPath}?tab=review`);
    await field('Name').fill('Joon');
    await field('Password').fill(PASSWORD);
    await page.keyboard.press('Enter');
    await button('Approve').click();
    await field('Reason').waitFor();
    for (const caution of await dialog().getByRole('checkbox').all()) await caution.check();
    await send('Approve', 'Design review');
    await see(/Approved\s*Joon/);
    const report = await page.request.get(await link('The report as it was approved').getAttribute('href'));
    expect(await report.text()).toMatch(/Joon[^]*Design review/);
    await button('Attach a file').click();
    await attachPhoto();
  });

  test('a fit that is withdrawn says why, and is no longer the design’s headline', async () => {
    const headline = async () => (await server.ask('{ design(name: "Pump") { headlineFit { id } } }')).headlineFit.id;
    expect(`/results/${await headline()}`).toBe(fitPath);
    await button('Withdraw').click();
    await send('Withdraw', 'Two temperatures were pooled');
    await see(/should not be used.*Two temperatures were pooled/);
    expect(await button('Withdraw').count()).toBe(0);
    expect(`/results/${await headline()}`).not.toBe(fitPath);
  });

  test('the trail is filtered by a name, and its download verifies without the server', async () => {
    await visitor.visit('/audit');
    await field('Who').fill('Joon');
    await page.getByText('Quality manual').waitFor({ state: 'detached' });
    await see('Two temperatures were pooled');
    await button('Download').click();
    const trail = await saved(dialog().getByRole('link', { name: /whole trail/ }));
    await button('Close', dialog()).click();
    expect(await motorlife(['verify', trail]).ended).toMatchObject({ exit: 0 });
  });

  test('the theme that is chosen stays', async () => {
    await button('Dark theme').click();
    await visitor.load('/');
    expect(await page.locator('html').getAttribute('data-mantine-color-scheme')).toBe('dark');
  });
});
