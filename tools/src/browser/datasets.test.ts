import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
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

const logOf = (hours, base) =>
  `hours,winding_temp_c\n${Array.from({ length: hours + 1 }, (_, hour) => `${hour},${base + (hour % 7)}\n`).join('')}`;
const TABLE = 'motor,hours,remark\nT1,410,A\nT2,620,B\nT3,730,A\nT4,900,B\nT5,900,A\nT6,900,B\n';

const choose = (name, text) =>
  page.locator('input[multiple]').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
const rowOf = (name) => page.getByRole('row', { name });

inBrowser('a dataset, its imports and its trail', () => {
  onNewServer();
  let tablePath;

  test('an import keeps its files and what was typed over Back and a reload, and a table can have no status', async () => {
    await becomeAdministrator('Kim');
    await visitor.visit('/import');
    await choose('lives.csv', TABLE);
    await field('Name of the design').fill('Tabled');
    await see('what cannot be read');
    await page.getByRole('group', { name: 'The files have no column for' }).getByLabel('status').check();
    await page.goBack();
    await page.goForward();
    await page.reload();
    expect(await field('Name of the design').inputValue()).toBe('Tabled');
    await button('Import 1 file').click();
    await see('The import is done.');
    tablePath = await link('Open the dataset').getAttribute('href');
    await visitor.visit('/import');
    expect(await button('lives.csv').count()).toBe(0);
  });

  test('a correction that changes nothing stays open, and says that nothing was saved', async () => {
    await visitor.visit(tablePath);
    await fromMenu('T1', 'Correct');
    await field('Reason').fill('Misread');
    await button('Save', dialog()).click();
    await see('Nothing was saved', dialog());
    await field('Age').fill('41');
    await send('Save');
  });

  test('the trail’s boxes follow its filters, and its table has what is on screen', async () => {
    await visitor.visit('/audit?what=corrections&who=Kim');
    await see(/Kim corrected motor T1’s failure at 410.h in Endurance test \(Age: 410.h → 41.h\): Misread/);
    await button('Download').click();
    const saved = page.waitForEvent('download');
    await dialog()
      .getByRole('link', { name: /as a table/ })
      .click();
    const table = readFileSync(await (await saved).path(), 'utf8');
    expect(table.match(/^\d+,.*/gm)).toEqual([expect.stringContaining('Kim corrected motor T1’s')]);
    await page.keyboard.press('Escape');
    await page.locator('.sidebar').getByRole('link', { name: 'Audit trail' }).click();
    await see('Kim signed in');
    expect(await field('Who').inputValue()).toBe('');
  });

  test('a file that was taken out is said to stay out, and can be brought back', async () => {
    await visitor.visit(`${tablePath}?tab=files`);
    await fromMenu('lives.csv', 'Take the file out');
    await send('Remove', 'Wrong lot');
    await visitor.visit(`/import?dataset=${tablePath.split('/').at(-1)}`);
    await choose('lives.csv', TABLE);
    await page.getByRole('group', { name: 'The files have no column for' }).getByLabel('status').check();
    await button('Import 1 file').click();
    await rowOf(/lives.csv Not imported: it was taken out/).waitFor();
    await button('Bring the removed file back…').click();
    await button('Import 1 file').click();
    await rowOf(/lives.csv Added/).waitFor();
  });

  test('the list of motors flags one that may have seized, and says what each mark came to', async () => {
    const id = await server.dataset('Logged');
    const logs = { 'A.csv': logOf(100, 90), 'B.csv': logOf(30, 100), 'C.csv': logOf(100, 110) };
    await server.import(id, await Promise.all(Object.entries(logs).map((file) => server.upload(...file))));
    const events = await server.upload('events.csv', 'motor,event,time,reason\nC,removed,0,Never mounted\n');
    await server.import(id, [events], 'reading: { kind: EVENTS }');

    await visitor.visit(`/datasets/${id}`);
    await rowOf(/^B May have seized/).waitFor();
    await rowOf(/^C .*Ended at age 0, not failed/).waitFor();
    await fromMenu('B', 'Mark as failed');
    await send('Save', 'Rotor locked');
    await rowOf(/^B Failed/).waitFor();
    await button('Actions for B').click();
    expect(await page.getByRole('menuitem').allInnerTexts()).not.toContain('Mark as still running');

    await visitor.visit(`/datasets/${id}?tab=events`);
    await rowOf(/^C Removed .*Never mounted/).waitFor();
    await visitor.visit(`/datasets/${id}?tab=records`);
    await see('Its 3 motors come from logs');
  });
});
