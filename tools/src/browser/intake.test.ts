import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import writeXlsxFile from 'write-excel-file/universal';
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
  see,
  send,
  server,
  visitor,
} from './testing/at-the-browser.ts';
import { inBrowser } from './testing/in-browser.ts';

/** A simulated log with a row each 100 h. By default a motor fails at 180 °C. */
const logOf = (...degrees) =>
  `hours,winding_temp_c\n${degrees.map((value, row) => `${100 * row},${value}\n`).join('')}`;
const FOLDER = {
  'bench 1/A1.csv': logOf(101, 150, 171, 185),
  'bench 1/old/A2.csv': logOf(102, 140, 150, 172, 190),
  '벤치 2/B1.csv': logOf(103, 120, 130, 140, 150, 160),
  '벤치 2/B2.csv': logOf(104, 121, 131, 141, 151, 161),
  '.DS_Store': 'not a log',
};

inBrowser('bringing data in', () => {
  onNewServer();
  let folder, logsId, tableId;
  beforeAll(async () => {
    await becomeAdministrator('Mina');
    folder = join(server.folder, 'campaign');
    for (const [name, text] of Object.entries(FOLDER)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
  });

  const choose = (name, content) =>
    page.locator('input[multiple]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  const row = (name) => page.getByRole('row', { name });
  /** Imports what was chosen, and gives the dataset's id. */
  async function finish(action = 'Import 1 file') {
    await button(action).click();
    await see('The import is done.');
    return (await link('Open the dataset').getAttribute('href')).replace('/datasets/', '');
  }
  async function livesOf(id) {
    const query = `{ dataset(id: "${id}") { failureRecords { nodes { time status } } } }`;
    const { failureRecords } = await server.ask(query);
    return failureRecords.nodes.map(({ time, status }) => `${time}${status[0]}`).sort();
  }
  /** Pastes into the page as a spreadsheet's cells would be, through the clipboard. */
  async function paste(...rows) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), ['hours\tstatus', ...rows].join('\n'));
    await page.keyboard.press('ControlOrMeta+V');
    await send('Use these cells');
    await see('Life table');
  }

  test('a folder that is dropped gives the logs of all its subfolders, and no hidden file', async () => {
    await visitor.visit('/import');
    // Only the browser itself can make the entries of a real folder.
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, x: 700, y: 300, data });
    await see(/left out: campaign\/\.DS_Store/);
    await row(/campaign\/bench 1\/old\/A2\.csv Bench log A2/).waitFor();
    await field('Name of the design').fill('Fan');
    logsId = await finish('Import 4 files');
    await link('Open the dataset').click();
    expect(await mainText()).toMatch(/A1\s+Failed[^]*300 h[^]*A2\s+Failed[^]*400 h[^]*B1\s+Suspended[^]*B2/);
  });

  test('the same folder, chosen again, counts once, and a file can be left out of it', async () => {
    await visitor.visit(`/import?dataset=${logsId}`);
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Choose a folder').click()]);
    await chooser.setFiles(folder);
    await button('Remove campaign/bench 1/A1.csv').click();
    await finish('Import 3 files');
    expect(await row(/Already there/).count()).toBe(3);
  });

  test('a failure links to the line of its log, and to the whole file', async () => {
    await visitor.visit(`/datasets/${logsId}`);
    await page.getByRole('button', { name: /A1\.csv, line 5/ }).click();
    await dialog().getByRole('row', { name: '5 300 185' }).waitFor();
    const { bytes } = await downloadBy(dialog().getByRole('link', { name: 'Download the whole file' }));
    expect(String(bytes)).toBe(FOLDER['bench 1/A1.csv']);
    await button('Close', dialog()).click();
  });

  test('other criteria judge the logs anew and store no fit, until they are analysed with', async () => {
    await button('Try other criteria').click();
    await field('Above').fill('170');
    await send('Apply');
    await row(/A1.*Failed.*200\sh/).waitFor();
    await row(/A2.*Failed.*300\sh/).waitFor();
    expect(await server.ask('{ fits { totalCount } }')).toEqual({ totalCount: 0 });
    await link('Analyse with these').click();
    await button('Start').click();
    await page.waitForURL(/\/results\//);
    expect(await mainText()).toContain('temperature > 170 °C');
  });

  test('an events file marks a motor, and the mark is corrected and excluded', async () => {
    await visitor.visit(`/import?dataset=${logsId}`);
    await choose('events.csv', 'motor,event,hours\nB1,failed,450\n');
    await row(/events\.csv Lab events\?/).waitFor();
    await field('These files are').selectOption({ label: 'Lab events' });
    await row(/events\.csv Lab events B1/).waitFor();
    expect(await field('Unit of time').count()).toBe(0);
    await finish();
    await visitor.visit(`/datasets/${logsId}`);
    await row(/B1.*Failed.*450\sh/).waitFor();

    await page.getByRole('tab', { name: /Motor events/ }).click();
    await fromMenu('B1, Failed', 'Correct');
    await field('Age').fill('440');
    await send('Save', 'Logbook');
    await row(/B1.*Failed.*440\sh/).waitFor();
    await fromMenu('B1, Failed', 'Exclude');
    await send('Exclude', 'It was the coupling');
    await page.getByRole('tab', { name: /Logged motors/ }).click();
    await row(/B1.*Suspended.*500\sh/).waitFor();
  });

  test('motors are marked as failed and as removed', async () => {
    await fromMenu('B1', 'Mark as failed');
    await send('Save', 'Seized');
    await row(/B1.*Failed.*500\sh/).waitFor();
    await fromMenu('B2', 'Mark as removed');
    await field('Age').fill('350');
    await send('Save', 'The bench was needed');
    await row(/B2.*350\sh/).waitFor();
  });

  test('a second paste stops at the overlap, and then replaces the first, or counts beside it', async () => {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await visitor.visit('/import');
    await paste('100\tfailed', '200\tfailed');
    await field('Name of the design').fill('Pump');
    tableId = await finish();

    await button('Import more').click();
    await paste('110\tfailed', '210\tsuspended');
    await button('Import 1 file').click();
    await see('Nothing was stored.');
    expect(await livesOf(tableId)).toEqual(['100F', '200F']);
    await field('If a file overlaps').selectOption('REPLACE');
    await finish();
    expect(await livesOf(tableId)).toEqual(['110F', '210S']);

    await button('Import more').click();
    await paste('300\tfailed', '400\tfailed');
    await field('If a file overlaps').selectOption('APPEND');
    await finish();
    expect(await livesOf(tableId)).toEqual(['110F', '210S', '300F', '400F']);
  });

  test('the sheet of a workbook is chosen, and a status that is not known is given its meaning', async () => {
    const sheetOf = (sheet, ...rows) => ({ sheet, data: [['hours', 'status'], ...rows] });
    const sheets = [sheetOf('Draft', [1, 'failed'], [2, 'failed']), sheetOf('최종', [500, 'failed'], [600, 'parked'])];
    const workbook = await writeXlsxFile(sheets).toBlob();
    await button('Import more').click();
    await choose('lives.xlsx', await workbook.arrayBuffer());
    // The refusal of two sheets unfolds the field.
    await field('Sheet').fill('최종');
    await field('Meaning of parked').selectOption('suspended');
    await finish();
    expect(await livesOf(tableId)).toEqual(['110F', '210S', '300F', '400F', '500F', '600S']);
  });

  test('a file that is taken out stops counting, and is still listed on request', async () => {
    await visitor.visit(`/datasets/${tableId}?tab=files`);
    await fromMenu('lives.xlsx', 'Take the file out');
    await send('Remove', 'Another make');
    await link('lives.xlsx').waitFor({ state: 'detached' });
    expect(await livesOf(tableId)).toEqual(['110F', '210S', '300F', '400F']);
    await field('Show those that no longer count').press('Space');
    await row(/lives\.xlsx Taken out/).waitFor();
  });

  test('a design and a second dataset are made by hand, and that is renamed and made the reference', async () => {
    await visitor.visit('/designs');
    await button('New design').click();
    await field('Name').fill('Blower');
    await send('Save');
    await visitor.visit('/designs');
    await link('Blower').click();
    for (const name of ['Bench', 'Field']) {
      await button('New dataset').click();
      await field('Name').fill(name);
      await send('Save');
    }
    await fromMenu('Field', 'Make it the reference');
    await page
      .getByRole('listitem')
      .filter({ hasText: /Field.*Reference/ })
      .waitFor();
    await link('Field').click();
    await page.getByRole('heading', { name: 'Field' }).waitFor();
    await fromMenu('Field', 'Rename');
    await field('Name').fill('Fleet');
    await send('Save');
    await page.getByRole('heading', { name: 'Fleet' }).waitFor();
    const design = await server.ask('{ design(name: "Blower") { referenceDataset { name } } }');
    expect(design).toEqual({ referenceDataset: { name: 'Fleet' } });
  });
});
