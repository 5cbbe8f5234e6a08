import { beforeAll, expect, test } from '@jest/globals';
import {
  becomeAdministrator,
  button,
  dialog,
  downloadBy,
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
import { Visitor } from './visitor.ts';

const table = (head, rows) => `${head}\n${rows.join('\n')}\n`;
const HOURS = [820, 940, 1010, 1130, 1260, 1400];
const heated = (degrees, factor) => HOURS.map((hours) => `${hours * factor},${degrees}`);
const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ');
const mainLine = () => visitor.settle().then(() => textOf(page.locator('main')));

inBrowser('bounds, histories and comparisons', () => {
  onNewServer();
  let inMinutes, inHours;

  async function fitted(name, text, settings = {}, designFields = '') {
    const datasetId = await server.dataset(name, designFields);
    expect((await server.import(datasetId, [await server.upload('lives.csv', text)])).error).toBeNull();
    return { ...(await server.fit(datasetId, 'id design { id }', settings)), datasetId };
  }
  const after = ({ design }) => `predecessorId: "${design.id}"`;
  const requireB10 = ({ design }, life) =>
    server.mutate(`requirementCreate(designId: "${design.id}", input: { reliability: 0.9, life: ${life}, unit: "h" })`);

  beforeAll(async () => {
    await becomeAdministrator('Mina');
    const minutes = HOURS.map((hours) => 30 * hours);
    inMinutes = await fitted('Old\uffff', table('time (min)', minutes));
    inHours = await fitted('New', table('hours', HOURS), { target: 'b10=500' }, after(inMinutes));
    await requireB10(inHours, 500);
  }, 120_000);

  test('charts stand between a verdict and the table of two-sided bounds', async () => {
    await visitor.load(`/results/${inHours.id}`);
    await see('Life, with 90% two-sided bounds');
    expect((await textOf(page.locator('main .card').first())).match(/B10 is at least/g)).toHaveLength(1);
    expect(await mainLine()).toMatch(/Target B10 ≥ 500 h: .*Hazard rate.*Life, with 90% two-sided bounds/);
  });

  test('a test with no failure shows the bound that met its target, and not the lower one of its interval', async () => {
    const survivors = table('hours,status,count', ['3000,suspended,6']);
    const fit = await fitted('Survivors', survivors, { shape: 2, target: 'b10=1500' });
    await requireB10(fit, 1500);
    const expectOneBound = (text) => {
      expect(text).toMatch(/Target met.*B10 is at least 1,572 h with 90% confidence/);
      expect(text).not.toContain('1,378');
    };
    for (const path of ['/', `/designs/${fit.design.id}`, `/results/${fit.id}?tab=review`]) {
      await visitor.load(path);
      expectOneBound(await mainLine());
    }
    await button('Approve').click();
    await see('Target met', dialog());
    expectOneBound(await textOf(dialog()));
    await page.keyboard.press('Escape');
    expect(await server.text(`/fits/${fit.id}/report.html`)).toMatch(/>met<\/td><td[^>]*>B10 is at least 1,572/);
  });

  test('a fit by modes shows the Monte Carlo of each, and takes an age in its calculator', async () => {
    const rows = HOURS.map((hours, index) => `${hours},${index % 2 ? 'seal' : 'brush'}`);
    const settings = { analysis: 'MODES', monteCarlo: true, iterations: 100 };
    const fit = await fitted('Modes', table('hours,mode', rows), settings);
    await visitor.load(`/results/${fit.id}?tab=simulation`);
    expect(await mainLine()).toMatch(/brush: Monte Carlo.*Median.*seal: Monte Carlo.*Median/);
    await page.locator('.chart svg').nth(3).waitFor();
    const report = await server.text(`/fits/${fit.id}/report.html`);
    expect(report.match(/<div role="img" aria-label="Simulated estimates[^"]*: (brush|seal)"/g)).toHaveLength(4);

    await visitor.load(`/results/${fit.id}?tab=remaining`);
    await field('Its age now').fill('900');
    await field('Further time').fill('100');
    await see(/new motor reaches 1,000/);
    const answers = await server.ask(`{ fit(id: "${fit.id}") {
      young: reliability(time: 900) { estimate } old: reliability(time: 1000) { estimate } } }`);
    const chance = (100 * answers.old.estimate) / answers.young.estimate;
    expect(await mainLine()).toContain(`Chance of running 100 h more ${chance.toFixed(1)}%`);
  });

  test('a design in minutes compares with one in hours, and no fit is taken twice', async () => {
    await visitor.load(`/compare?fits=${inHours.id},${inMinutes.id},${inHours.id}`);
    expect(await page.locator('.member:not(.adding)').count()).toBe(2);
    expect(await mainLine()).toContain('its B10 is 0.500 times as long');
    expect(await field('Add a design').locator('option').allTextContents()).toEqual([
      'Add a design…',
      'Modes',
      'Survivors',
    ]);
  });

  test('a design with no data has the history of all its predecessors, which saves as a valid chart', async () => {
    const accelerated = table('hours,temperature (°C)', [...heated(160, 2), ...heated(190, 0.5)]);
    const settings = { analysis: 'ARRHENIUS', useTemperature: 150 };
    const hot = await fitted('Hot', accelerated, settings, after(inHours));
    await server.fit(hot.datasetId, 'id', settings);
    const { design } = await server.mutate(`designCreate(input: { name: "Next" ${after(hot)} })`, 'design { id }');
    await visitor.load('/');
    expect(await textOf(page.getByRole('row', { name: /^Hot/ }))).toContain('0% in the last fit');

    await visitor.load(`/designs/${design.id}`);
    expect(await mainLine()).toMatch(/Next has no fit.*New is drawn from fits of another kind/);
    const { bytes } = await downloadBy(page.getByRole('button', { name: /History of B10/ }));
    const svg = bytes.toString();
    expect(svg).toMatch(/History of B10.*Hot: Arrhenius, 150.*New: Whole motor.*Old\ufffd: Whole motor/);
    expect(svg).not.toContain('\uffff');
  });

  test('on a phone, a tap shows a tip inside the screen, and a second one opens the fit', async () => {
    const options = {
      viewport: { width: 390, height: 844 },
      hasTouch: true,
      storageState: await page.context().storageState(),
    };
    const phone = await Visitor.arrive(page.context().browser(), server.url, options);
    await phone.load(`/designs/${inHours.design.id}`);
    const point = phone.page.locator('.chart').first().locator('path[opacity="0"]').first();
    await point.tap();
    const tip = phone.page.locator('.tip');
    expect(await textOf(tip)).toMatch(/^New.*Target met.*B10 is at least/);
    const { x, width } = await tip.boundingBox();
    expect([x >= 0, x + width <= 390]).toEqual([true, true]);
    await point.tap();
    await phone.page.waitForURL(`**/results/${inHours.id}`);
    expect(phone.faults).toEqual([]);
    await phone.page.close();
  });

  test('a requirement is signed in its own unit, and nothing calls it met once the fit is stale', async () => {
    const fit = await fitted(
      'Aged',
      table(
        'time (min)',
        HOURS.map((hours) => 60 * hours),
      ),
      { target: 'b10=30000' },
    );
    await requireB10(fit, 500);
    await visitor.load(`/results/${fit.id}`);
    expect(await mainLine()).toMatch(/Target met B10 ≥ 500 h, C90 B10 is at least [\d,]+ min = \d+ h with.* is met:/);

    await server.import(fit.datasetId, [await server.upload('more.csv', table('time (min)', [600]))]);
    await see(/is not shown: the fit is stale/);
    expect((await mainLine()).match(/Met, but stale| is met|Demonstrated/g)).toEqual(['Met, but stale']);
    const report = await server.text(`/fits/${fit.id}/report.html`);
    expect(report).toMatch(/to be met: B10\s≥\s500\sh with 90% confidence[^]*is not shown: the fit is stale/);
    expect(report.match(/ is met:|Demonstrated/)).toBeNull();
  });

  test('a caution is acknowledged, and then listed, in its words and not by its code', async () => {
    const inspections = table('start,end', ['10,20', '15,30', '25,50', '40,70']);
    const fit = await fitted('Inspected', inspections, { bounds: 'LIKELIHOOD_RATIO' });
    await visitor.load(`/results/${fit.id}?tab=review`);
    await button('Approve').click();
    await see('bounds can be optimistic', dialog());
    expect(await textOf(dialog())).not.toMatch(/[a-z]_[a-z]/);
    for (const caution of await dialog().getByRole('checkbox').all()) await caution.check();
    await dialog().getByLabel('Reason').fill('Design review');
    await dialog().getByRole('button', { name: 'Approve' }).click();
    await see('Acknowledged:');
    expect(await mainLine()).toMatch(/Acknowledged:.*bounds can be optimistic/);
    expect(await server.text(`/fits/${fit.id}/report.html`)).toMatch(/Mina acknowledged:[^]*bounds can be optimistic/);
    expect(await mainLine()).not.toMatch(/[a-z]_[a-z]/);
  });

  const question = (name) => page.getByRole('radio', { name }).check();
  const group = (name, within = page) => within.getByRole('group', { name, exact: true });
  const fieldIn = (within, name) => within.getByLabel(name, { exact: true });
  const settingsOf = async (id) => (await server.ask(`{ fit(id: "${id}") { settings } }`)).settings;
  async function start() {
    await button('Start').click();
    await page.waitForURL(/\/results\//);
    return page.url().split('/').at(-1);
  }

  test('a life in service is asked for in km of a mission, and is kept apart from that at a steady level', async () => {
    const duty = table('share,temperature_c,speed_kmh', ['0.75,120,20', '0.25,150,100']);
    await server.mutate(`missionCreate(input: { name: "City", fileId: "${await server.upload('city.csv', duty)}" })`);
    const plain = await fitted('Oven', table('hours,temperature_c', [...heated(160, 2), ...heated(190, 0.5)]));
    await visitor.load(`/analysis?dataset=${plain.datasetId}`);
    expect(await field('Mission').count()).toBe(0);
    await question('How long will they last in service?');
    await field('Column').selectOption('temperature_c');
    await field('Distribution').selectOption('lognormal');
    expect(await field('Known β').count()).toBe(0);
    await field('temperature_c').fill('130 kN');
    await button('Start').click();
    await see(/kN/, group('Conditions in service').getByRole('alert'));
    await field('temperature_c').fill('130');
    const steady = await start();
    await page.goBack();
    await field('Mission').selectOption('City');
    await button('Add a target').click();
    await field('By the age').fill('100,000');
    const inCity = await start();

    const settings = await settingsOf(inCity);
    expect(settings).toMatchObject({ stress: ['temperature_c=arrhenius'], mission: 'City', target: 'b10=100000km' });
    expect([settings.use, (await settingsOf(steady)).use]).toEqual([undefined, ['temperature_c=130']]);
    await see(/2,500\sh = 100,000\skm in the mission "City" is met/);
    expect(await mainLine()).toMatch(/σ.*Life against temperature_c.*Share of damage/);
    expect((await mainLine()).match(/.{0,40}(β|η|Monte Carlo).{0,40}/g)).toBeNull();

    await page.getByRole('tab', { name: 'Remaining life' }).click();
    await field('Counted in').selectOption('km');
    await field('Its age now').fill('200,000');
    await field('Further time').fill('200,000');
    const { reliability } = await server.ask(`{ fit(id: "${inCity}") { reliability(time: 10000) { estimate } } }`);
    await see(/new motor reaches 400,000/);
    expect(await mainLine()).toContain(`reaches 400,000 km ${(100 * reliability.estimate).toFixed(1)}%`);

    await page.getByRole('link', { name: 'Run again' }).click();
    const { bytes } = await downloadBy(button('Download as a config file'));
    expect(JSON.parse(bytes.toString())).toEqual(settings);

    await visitor.load(`/designs/${plain.design.id}`);
    const kinds = await field('Kind of fit').locator('option').allTextContents();
    expect(kinds.join('; ').replaceAll('\u00a0', ' ')).toBe(
      'Life in service, mission “City”; Life in service, temperature_c = 130; Whole motor',
    );
    expect(await page.getByRole('columnheader', { name: 'β' }).count()).toBe(0);
    const compareLink = page.locator('main').getByRole('link', { name: 'Compare', exact: true });
    expect(await compareLink.getAttribute('href')).toBe(`/compare?fits=${inCity}`);
  });

  test("with no failure, each mode gets its own model, one with a predecessor's β, and all of it is signed", async () => {
    const rows = HOURS.map((hours, index) => `${hours},${index % 2 ? 'seal' : 'brush'}`);
    const old = await fitted('Worn', table('hours,mode', rows), { analysis: 'MODES' });
    const datasetId = await server.dataset('Unworn', after(old));
    const running = table('hours,status,count,temperature_c', ['3000,suspended,6,170']);
    await server.import(datasetId, [await server.upload('running.csv', running)]);
    await visitor.load(`/analysis?dataset=${datasetId}`);
    await question('Which failure mode limits the motor?');
    const [seal, winding] = [group('Mode 1'), group('Mode 2')];
    await fieldIn(seal, 'Failure mode').fill('seal');
    await seal.getByRole('button', { name: /Take the range of β from Worn/ }).click();
    const range = await fieldIn(seal, 'Range of β').inputValue();
    await button('Give a mode its own model').click();
    await fieldIn(winding, 'Failure mode').fill('winding');
    await button('Add a stress', winding).click();
    await fieldIn(winding, 'Column').selectOption('temperature_c');
    await fieldIn(winding, 'Activation energy Ea').fill('0.9');
    await field('Mission').selectOption('City');
    await button('Start').click();
    await fieldIn(winding, 'Known β').and(page.locator('[aria-invalid=true]:focus')).fill('3');
    const id = await start();

    const { modes } = await server.ask(`{ fit(id: "${old.id}") { modes { label shape { lower upper } } } }`);
    const { lower, upper } = modes.find(({ label }) => label === 'seal').shape;
    expect(range).toBe(`${Number(lower.toPrecision(3))}..${Number(upper.toPrecision(3))}`);
    expect((await settingsOf(id)).modes).toEqual({
      seal: { shape_range: range },
      winding: { shape: 3, stress: ['temperature_c=arrhenius:0.9'] },
    });
    await see('exercised the mode "seal" least');
    await button('Approve').click();
    await see(/≥\s[\d,.]+\sh · 95% one-sided/, dialog());
    await see(/mission “City”.*seal: β of .* assumed.*winding: β = 3 assumed, Ea\s=\s0.9\seV assumed/, dialog());
    await page.keyboard.press('Escape');
  });

  test('a record that is typed in or corrected gets the stress that is a column of its table', async () => {
    const rows = HOURS.map((hours, index) => `L${index},${hours},2`);
    const { datasetId } = await fitted('Loaded', table('motor,hours,load_kn', rows));
    await visitor.load(`/datasets/${datasetId}`);
    await button('Add a record').click();
    await field('Age').fill('700');
    await field('load_kn').fill('3');
    await send('Save');
    await fromMenu('L0', 'Correct');
    await field('load_kn').fill('4');
    await send('Save', 'Misread');

    const { result } = await server.fit(datasetId, 'result', { stress: ['load_kn=power:2'], use: ['load_kn=1'] });
    const factors = result.stress.tests.map((tested) => Math.round(tested.acceleration_factor));
    expect(factors.toSorted((a, b) => a - b)).toEqual([4, 9, 16]);
  });

  test('a warning that names another distribution leads to the form with it chosen', async () => {
    const early = [1, 2, 2, 3, 4, 5, 6, 8, 9, 12, 15, 20].map((hours) => `${hours},failed,1`);
    const burnIn = table('hours,status,count', [...early, '1000,suspended,200']);
    const fit = await fitted('Burn-in', burnIn, { horizon: [10000] });
    await visitor.load(`/results/${fit.id}`);
    await page.getByRole('link', { name: 'Fit the defective-fraction distribution instead' }).click();
    expect(await field('Distribution').inputValue()).toBe('defective');
    expect(await settingsOf(await start())).toMatchObject({ distribution: 'defective', horizon: [10000] });
    expect(await mainLine()).toMatch(/B10 life - does not exist.* p 5\.66%/);
    expect(await mainLine()).toContain('many parameters for 12 failures');
    expect(await mainLine()).not.toContain('Fit the defective-fraction distribution instead');
  });
});
