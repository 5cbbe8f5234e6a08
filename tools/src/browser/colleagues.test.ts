import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import {
  becomeAdministrator,
  button,
  dialog,
  field,
  fromMenu,
  onNewServer,
  page,
  see,
  send,
  server,
  visitor,
} from './testing/at-the-browser.ts';
import { inBrowser } from './testing/in-browser.ts';

const LIVES = [
  ...[820, 940, 1010, 1130, 1260].map((time) => `${time},failed,bearing,ok`),
  ...[700, 1500, 1900].map((time) => `${time},failed,winding,ok`),
];
const TABLE = `motor,hours,status,mode,Prüfer\n${LIVES.map((row, index) => `M${index},${row}\n`).join('')}`;

// One person is at the browser, and a colleague works through the API meanwhile.
inBrowser('beside a colleague', () => {
  onNewServer();
  let datasetId;

  async function colleague(call) {
    expect(await server.ask(`mutation { ${call} { userErrors { code } } }`)).toEqual({ userErrors: [] });
  }
  async function recordId(serial) {
    const query = `{ dataset(id: "${datasetId}") { failureRecords(motorSerial: "${serial}") { nodes { id } } } }`;
    const { failureRecords } = await server.ask(query);
    return failureRecords.nodes[0].id;
  }
  async function datasetOf(name, file, text) {
    const id = await server.dataset(name);
    expect((await server.import(id, [await server.upload(file, text)])).error).toBeNull();
    return id;
  }

  beforeAll(async () => {
    await becomeAdministrator('Mina');
    datasetId = await datasetOf('Pump', 'lives.csv', TABLE);
  }, 120_000);

  test('an open approval meets their new requirement and their withdrawal, and must answer each', async () => {
    const fit = await server.fit(datasetId, 'id design { id }', { target: 'b10=100' });
    await visitor.load(`/results/${fit.id}`);
    await button('Approve').click();
    await see('B10', dialog());
    for (const box of await dialog().getByRole('checkbox').all()) await box.check();
    await field('Reason').fill('Design review');

    await colleague(
      `requirementCreate(designId: "${fit.design.id}", input: { reliability: 0.9, life: 9000, unit: "h" })`,
    );
    await see('Target missed', dialog());
    const changed = dialog().getByLabel('I have read them again');
    expect(await changed.evaluate(({ form }) => form.checkValidity())).toBe(false);
    await changed.check();

    await colleague(`fitWithdraw(id: "${fit.id}", reason: "Wrong load")`);
    await see('Wrong load', dialog());
    expect(await changed.evaluate(({ form }) => form.checkValidity())).toBe(false);
    await dialog().getByLabel('I overrule its withdrawal').check();
    await send('Approve');
    expect(await server.ask(`{ fit(id: "${fit.id}") { status } }`)).toEqual({ status: 'APPROVED' });
  });

  test('a one-mode fit that they withdrew says both in its calculator, its menu and a saved chart', async () => {
    const { id } = await server.fit(datasetId, 'id', { mode: 'bearing' });
    await colleague(`fitWithdraw(id: "${id}", reason: "Superseded")`);
    await visitor.load(`/results/${id}`);
    await see('Columns not used');
    await see('"Prüfer"');
    const save = page
      .getByRole('button', { name: /^Download as SVG/ })
      .first()
      .click();
    const [chart] = await Promise.all([page.waitForEvent('download'), save]);
    expect(readFileSync(await chart.path(), 'utf8')).toMatch(
      />Pump \/ [^]*“bearing” only[^]*>Withdrawn[^]*class="marks"/,
    );
    await button('Download').click();
    expect(await page.getByRole('menu').innerText()).toMatch(/Withdrawn[^]*“bearing” only/);

    await visitor.visit(`/results/${id}?tab=remaining`);
    await see('Chance of no failure by “bearing” from new');
    expect(await page.getByText('Chance that a new motor reaches').count()).toBe(0);
  });

  test('a correction that they overtook is refused with their value, and can then be sent again', async () => {
    await visitor.load(`/datasets/${datasetId}`);
    await fromMenu('M0', 'Correct');
    const id = await recordId('M0');
    await colleague(`failureRecordCorrect(id: "${id}", change: { time: 825 }, reason: "Logbook")`);
    await field('Age').fill('830');
    await field('Reason').fill('Teardown');
    await button('Save', dialog()).click();
    await see('Age: 825', dialog().getByRole('alert'));
    await send('Save');
    await see('Revision 3');
  });

  test('a refusal stays in view when the record that they excluded leaves the table', async () => {
    await fromMenu('M2', 'Correct');
    await colleague(`failureRecordExclude(id: "${await recordId('M2')}", reason: "Another make")`);
    await field('Reason').fill('Teardown');
    await button('Save', dialog()).click();
    await page.locator('td', { hasText: /^M2$/ }).waitFor({ state: 'detached' });
    await dialog().getByRole('alert').waitFor();
    await button('Cancel').click();
  });

  test('an attachment’s note is mended, and the attachment withdrawn', async () => {
    await fromMenu('M1', 'Attach a file');
    await dialog()
      .locator('input[type=file]')
      .setInputFiles({ name: 'race.jpg', mimeType: 'image/jpeg', buffer: Buffer.from('jpeg') });
    await field('What it shows').fill('Outer race');
    await send('Save');
    await fromMenu('race.jpg', 'Correct the note');
    await field('What it shows').fill('Inner race');
    await send('Save', 'Mixed up');
    await see('Inner race');
    await fromMenu('race.jpg', 'Withdraw');
    await send('Withdraw', 'Another motor’s');
    await see(/Withdrawn: Another motor’s/);
  });

  test('a motor is marked as running, and an edit of its run keeps what they changed', async () => {
    const id = await datasetOf('Fan', 'F1.csv', 'hours,winding_temp_c\n0,90\n1,91\n2,92\n');
    await visitor.load(`/datasets/${id}`);
    await fromMenu('F1', 'Mark as still running');
    await send('Save', 'The logger was off');
    await visitor.visit(`/datasets/${id}?tab=events`);
    await page.getByRole('row', { name: /Still running.*2\sh/ }).waitFor();

    await visitor.visit(`/datasets/${id}?tab=runs`);
    await button('Actions for F1').click();
    await page.getByRole('menuitem').click();
    const runs = async () =>
      (await server.ask(`{ dataset(id: "${id}") { testRuns { nodes { id bench speed } } } }`)).testRuns.nodes;
    await colleague(`testRunUpdate(id: "${(await runs())[0].id}", change: { speed: 3000 })`);
    await field('Bench').fill('B7');
    await send('Save');
    expect(await runs()).toMatchObject([{ bench: 'B7', speed: 3000 }]);
  });

  test('a form that is sent twice in an instant makes one token', async () => {
    await visitor.visit('/settings?tab=tokens');
    await button('New token').click();
    await dialog().getByRole('textbox').first().fill('Bench 3');
    const requests = [];
    page.on('request', (request) => requests.push(request.postData()));
    await dialog()
      .locator('form')
      .evaluate((form) => {
        form.requestSubmit();
        form.requestSubmit();
      });
    await page
      .getByRole('row', { name: /Bench 3/ })
      .first()
      .waitFor();
    expect(requests.filter((body) => body?.includes('apiTokenCreate'))).toHaveLength(1);
  });
});
