import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import {
  button,
  dialog,
  field,
  fillPassword,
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

const KOREAN = '구동 모터 100% 개선안';
const HTML = '<img src=x onerror=alert(1)>';
const TABLE = `motor\thours\tstatus\n${HTML}\t410\tfailed\nM2\t6200\tfailed\nM3\t7300\tfailed\nM4\t8100\tfailed\nM5\t9000\tsuspended\nM6\t7000\tfailed\nM7\t7700\tfailed\nM8\t8400\tfailed`;

inBrowser('at work', () => {
  onNewServer();
  const paths = {};
  const here = () => page.url().slice(server.url.length);

  async function start() {
    await button('Start').click();
    await page.waitForURL(/\/results\//);
    return here();
  }
  async function importAs(design, action) {
    await field('Name of the design').fill(design);
    await button(action).click();
    await see('The import is done.');
    return link('Open the dataset').getAttribute('href');
  }

  test('the printed link makes the first administrator, who is led to the first import', async () => {
    expect(here()).toBe('/setup');
    await field('Name').fill('김 책임');
    await fillPassword('Password', 'short');
    await page.keyboard.press('Enter');
    await page.getByRole('alert').getByText('12').waitFor();
    await fillPassword('Password');
    await page.keyboard.press('Enter');
    await link('Import data').click();
  });

  test('a log, under the criteria that were set, gives the numbers that its config file gives on the command line', async () => {
    await page.locator('input[multiple]').setInputFiles(join('data', 'test_001.csv'));
    await see('From a column: A01');
    expect(await field('Role of winding_temp_1_c').inputValue()).toBe('temperature');
    paths.logs = await importAs(KOREAN, 'Import 1 file');
    await link('Run an analysis').click();

    await field('Above').fill('17,5');
    await button('Start').click();
    await field('Held for').focus();
    await see('with a point for decimals');
    expect(here()).not.toContain('job=');
    await field('Above').fill('175');
    await button('Add a condition').click();
    await field('Signal').last().selectOption('current_imbalance');
    await field('Above').last().fill('7');
    await button('Add a target').click();
    await button('Start').click();
    expect(here()).not.toContain('job=');
    await field('By the age').fill('1,000');
    const [download] = await Promise.all([page.waitForEvent('download'), button('Download as a config file').click()]);
    const config = join(server.folder, 'config.json');
    writeFileSync(config, readFileSync(await download.path()));

    await page.getByText('Estimation, bounds and Monte Carlo').click();
    await page.getByLabel('Monte Carlo').check();
    await field('Iterations').fill('10000000');
    await button('Start').click();
    await see('Simulating…');
    expect(Number(await page.getByRole('progressbar').getAttribute('aria-valuenow'))).toBeGreaterThan(0);
    await button('Cancel').click();
    await see('It was cancelled.');
    await page.getByLabel('Monte Carlo').uncheck();
    paths.logFit = await start();

    const { stdout } = await motorlife(['--input', join('data', 'test_001.csv'), '--config', config]).ended;
    const [, shape, b10] = /Shape \(β\): (\S+)[^]*B10 Life: (.+)/.exec(stdout);
    const text = await mainText();
    expect(text).toContain('temperature > 175 °C or current imbalance > 7%');
    expect(text).toContain('B10 ≥ 1,000 h');
    expect(text).toMatch(new RegExp(`B10 life\\s+${b10}[^]*Shape β\\s+${shape}`));
    expect(await page.locator('.chart svg').count()).toBe(5);
  });

  test('a motor shows the line that failed it, zooms, and can have its sensor marked as bad', async () => {
    await visitor.visit(paths.logs);
    await page
      .getByRole('row', { name: /Failed/ })
      .first()
      .getByRole('link')
      .first()
      .click();
    expect(await mainText()).toMatch(/line\s\d+ · \S+: [\d.]+ (°C > 175 °C|% > 7 %)/);
    const box = await page.locator('.chart').first().boundingBox();
    await page.mouse.move(box.x + 0.4 * box.width, box.y + 80);
    await page.mouse.down();
    await page.mouse.move(box.x + 0.6 * box.width, box.y + 80, { steps: 3 });
    await page.mouse.up();
    await button('Whole log').waitFor();
    expect(Number(await field('Until').inputValue())).toBeGreaterThan(Number(await field('From').inputValue()));

    await button('Mark a sensor as bad').click();
    await field('Channel').selectOption('winding_temp_1_c');
    await send('Save', 'Loose thermocouple');
    await page.getByRole('row', { name: /Bad sensor.*Loose thermocouple/ }).waitFor();
  });

  test('a correction makes a fit stale, and the next fit is a new point of the history', async () => {
    await visitor.visit('/import');
    await button('Paste cells').click();
    await field('Cells').fill(TABLE);
    await send('Use these cells');
    await see('Life table');
    paths.table = await importAs(HTML, 'Import 1 file');
    await link('Run an analysis').click();
    const first = await start();

    await visitor.visit(paths.table);
    await fromMenu(HTML, 'Correct');
    await field('Age').fill('4100');
    await send('Save', `A digit was lost ${HTML}`);
    await see('Revision 2');
    await visitor.visit(first);
    await page.getByText('Its dataset has changed since the fit was made.').waitFor();
    expect(await button('Approve').count()).toBe(0);
    await link('Run again').click();
    paths.fit = await start();

    await link(HTML).click();
    await page.getByRole('row', { name: /was corrected/ }).waitFor();
    paths.design = here();
    await visitor.settle();
    const points = page.locator('.chart').first().locator('path[opacity="0"]');
    expect(await points.count()).toBe(2);
    await points.last().hover();
    expect(await page.locator('.tip').innerText()).toMatch(/^<img src=x[^]*was corrected/);
    await points.last().click();
    expect(here()).toBe(paths.fit);
  });

  test('a comparison names both designs as text, and turns round with its baseline', async () => {
    await visitor.visit('/compare');
    await field('Add a design').selectOption({ label: KOREAN });
    await see('Add another design');
    await field('Add a design').selectOption({ label: HTML });
    await button(`Make it the baseline: ${HTML}`).waitFor();
    await visitor.load(here());
    expect(await mainText()).toContain(`\n"${HTML}" outlives "${KOREAN}"`);
    expect(await page.locator('.chart text').allTextContents()).toEqual(expect.arrayContaining([KOREAN, HTML]));
    expect(await mainText()).toMatch(/Settings that differ[^]*Failure criteria\s+temperature > 175/);
    await button(`Make it the baseline: ${HTML}`).click();
    expect(await mainText()).toContain(`"${KOREAN}" fails sooner than "${HTML}"`);
    expect(await page.locator('img').count()).toBe(0);
    await button(`Make it the baseline: ${KOREAN}`).click();
    await field('Must reach at least').selectOption({ label: '80%' });
    await see('and the margin is 0.8');
  });

  test('an approval is in the trail, which verifies, and the fit reproduces', async () => {
    await visitor.visit(`${paths.fit}?tab=trace`);
    await button('Reproduce').click();
    await see('every record and every number is the same');
    await button('Approve').click();
    await send('Approve', '설계 심의 통과');
    await link('Its entries in the audit trail').click();
    await see(/김 책임 approved a fit of .*B10.*: 설계 심의 통과/);

    await visitor.visit('/audit?what=corrections');
    await button('Details').first().click();
    await see(/^Age: 410.h → 4,100.h$/);
    await button('Verify').click();
    await button('Verify', dialog()).click();
    await see('Intact:');
  });

  test('the overview judges the headline fit against the requirements as they are now', async () => {
    await visitor.visit(paths.design);
    await button('Add a requirement').click();
    await field('At the age').fill('100');
    await field('Customer’s reference').fill('Clause 7.2');
    await send('Save');
    await page.getByRole('row', { name: /Clause 7.2.*Target met/ }).waitFor();

    await page.getByRole('button', { name: /^Actions for B10/ }).click();
    await page.getByRole('menuitem', { name: 'Edit the requirement' }).click();
    await field('At the age').fill('90000');
    // A colleague's change, made while the dialog is open, stays.
    const { requirements } = await server.ask(
      `{ design(id: "${paths.design.split('/')[2]}") { requirements { id } } }`,
    );
    await server.ask(
      `mutation { requirementUpdate(id: "${requirements[0].id}", change: { confidence: 0.95 }) { design { id } } }`,
    );
    await send('Save');
    await visitor.visit('/');
    await page.getByRole('row', { name: HTML }).getByText('Target missed').waitFor();
    expect(await mainText()).toContain('B10 ≥ 90,000 h, C95');
    expect(await mainText()).toMatch(/Stale · 1\s+구동 모터/);
  });

  test('editing a design leaves what a colleague changed meanwhile', async () => {
    const id = paths.design.split('/')[2];
    await visitor.visit('/designs');
    await button(`Edit: ${HTML}`).click();
    await field('Predecessor').selectOption({ label: KOREAN });
    await server.ask(`mutation { designUpdate(id: "${id}", change: { ratedEfficiency: 0.93 }) { design { id } } }`);
    await send('Save');
    expect(
      await server.ask(`{ design(id: "${id}") { ratedEfficiency predecessor { name } target { life } } }`),
    ).toEqual({
      ratedEfficiency: 0.93,
      predecessor: { name: KOREAN },
      target: { life: 90000 },
    });
  });

  test('a requirement in km makes the form ask for the equivalent, and trying a β is a trial', async () => {
    await visitor.visit(paths.design);
    await button('Add a requirement').click();
    await field('At the age').fill('300000');
    await field('Counted in').selectOption('km');
    await send('Save');
    await see(/Run the analysis again with .*Equivalent in service/);
    await link('Run an analysis').click();
    await button('Start').click();
    expect(await field('1 h equals').evaluate((input) => input.validity.valueMissing)).toBe(true);

    await field('Known β').fill('8');
    expect(await field('Run as a trial').isChecked()).toBe(true);
    await start();
    await visitor.visit(paths.design);
    expect(await link('Open the result').getAttribute('href')).toBe(paths.fit);
    expect(await mainText()).toMatch(/Trials[^]*β = 8 assumed/);
    await page.getByRole('button', { name: /^Actions for B10.*km/ }).click();
    await page.getByRole('menuitem', { name: 'Remove the requirement' }).click();
    await send('Remove', 'Another customer’s');
    await visitor.visit('/audit');
    await see(/removed the requirement B10.≥.300,000.km/);
  });

  test('a mission is uploaded, named by a requirement, and revised', async () => {
    const choose = (text) =>
      field('File').setInputFiles({ name: 'road.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
    await visitor.visit('/missions');
    await button('New mission').click();
    await choose('temperature_c,remark\n90,none\n');
    await button('Save', dialog()).click();
    await see('road.csv', dialog().getByRole('alert'));
    await choose('temperature_c,share\n90,3\n120,1\n');
    await field('Name').fill(HTML);
    await send('Save');
    await page.waitForURL(/\/missions\/./);
    const missionPath = here();
    expect(await mainText()).toMatch(/90\s+75%\s+120\s+25%/);

    await visitor.visit(paths.design);
    await button('Add a requirement').click();
    await field('At the age').fill('7000');
    await field('Mission').selectOption(HTML);
    await send('Save');
    await see('this fit has no stresses');

    await visitor.visit(missionPath);
    await button('New revision').click();
    await choose('temperature_c,share\n100,1\n');
    await send('Save', 'Measured again');
    await visitor.visit(paths.design);
    await see(`under ${HTML} (revision 2)`);
    await page.getByRole('button', { name: /^Actions for B10.*revision 2/ }).click();
    await page.getByRole('menuitem', { name: 'Remove the requirement' }).click();
    await send('Remove', 'Another customer’s');
  });

  test('the calculator, the planner and every download of a result work', async () => {
    await visitor.visit(`${paths.fit}?tab=remaining`);
    await field('Its age now').fill('0');
    await field('Further time').fill('7000');
    await see('reaches 7,000');
    const [more, fromNew] = (await mainText()).match(/[\d.]+%(?=\n+[\d.]+% –)/g);
    expect(more).toBe(fromNew);
    await button('Download').click();
    await page.getByRole('menuitem').first().waitFor();
    const urls = await page.locator('a[role=menuitem]').evaluateAll((items) => items.map(({ href }) => href));
    expect(urls).toHaveLength(8);
    for (const url of urls) expect([url, (await page.request.get(url)).status()]).toEqual([url, 200]);

    await visitor.visit('/planner');
    await field('Assumed β').fill('1');
    // 5000 · ln 0.1 / (10 · ln 0.9), rounded up.
    await see('run 10 units for 10,928');
    await field('An hour on the bench').selectOption({ label: 'Counts by its stresses' });
    await field('Column').fill('oil_c');
    await field('Relation').selectOption({ label: 'Halving' });
    await field('Halving interval ΔT').fill('10');
    await page.getByRole('group', { name: 'Conditions in service' }).getByLabel('oil_c').fill('120');
    await page.getByRole('group', { name: 'Conditions on the bench' }).getByLabel('oil_c').fill('150');
    await see('run 10 units for 1,366');
  });

  test('a record is added, excluded and restored by keyboard, and a dropped file is read', async () => {
    await visitor.visit(paths.table);
    await button('Add a record').press('Enter');
    await field('Age').fill('5555');
    await field('Motor').fill('M9');
    await page.keyboard.press('Enter');
    await button('Actions for M9').press('Enter');
    await page.getByRole('menuitem', { name: 'Exclude' }).press('Enter');
    await send('Exclude', 'Another make');
    await see('Records · 8');
    await field('Show the excluded instead').press('Space');
    await fromMenu('M9', 'Restore');
    await send('Restore', 'The same make after all');
    await see('Records · 9');

    await visitor.visit('/import');
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['dial,status\n1,failed\n2,failed\n'], '<b>모터.csv'));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    });

    await field('Role of dial').selectOption('time');
    await field('Unit of dial').fill('km');
    await visitor.visit(await importAs('Dropped', 'Import 1 file'));
    expect(await mainText()).toMatch(/times in km[^]*2 km[^]*<b>모터.csv, line\s3/);
  });

  test('a viewer signs in where they were going, and is offered no write', async () => {
    await visitor.visit('/settings?tab=users');
    await button('New user').click();
    await field('Name').fill('viewer');
    await fillPassword('New password');
    await send('Save');
    await button('Sign out').click();
    await button('Sign in').waitFor();

    // Only the demo takes a link that signs in.
    await visitor.load(`${paths.table}#name=viewer&password=${PASSWORD}`);
    await field('Name').fill('viewer');
    await field('Password').fill(PASSWORD);
    await page.keyboard.press('Enter');
    await button('Actions for M2').click();
    await page.getByRole('menuitem').first().waitFor();
    expect(await page.getByRole('menuitem').allInnerTexts()).toEqual(['Show its history']);
    await page.keyboard.press('Escape');
    const writes = /^(Import|Run an analysis|Run again|Approve$|Withdraw$|Add a re|New d|Edit|Mark|Users|Rules)/;
    for (const path of ['/', '/designs', '/settings', `${paths.logs}?motor=A01`, ...Object.values(paths)]) {
      await visitor.visit(path);
      const offered = await page.locator('a, button').allInnerTexts();
      expect([path, offered.filter((text) => writes.test(text.trim()))]).toEqual([path, []]);
    }
    await visitor.visit('/import');
    expect(await mainText()).toContain('Your role does not allow this');
  });

  test('the language that is chosen stays, and the server speaks it too', async () => {
    await visitor.visit(paths.fit);
    await button('한국어').click();
    await see('전체의 10%가 고장 나는 시점인 B10 수명은');
    await visitor.load('/results/none');
    expect(await mainText()).toContain('이 주소에는 아무것도 없습니다');
  });

  test('a server that is away is said to be, and the page recovers', async () => {
    await page.route('**/graphql', (route) => route.fulfill({ body: '<h1>Bad gateway</h1>' }));
    // A poll that succeeded would make the page ask again before the button is pressed.
    await page.route('**/changes', (route) => route.abort());
    await visitor.visit('/designs');
    await see('서버가 응답하지 않습니다');
    await page.unroute('**/graphql');
    await button('다시 시도').click();
    await link(KOREAN).waitFor();
  });
});
