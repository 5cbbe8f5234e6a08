import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { CRITERIA_SETTINGS, FITTING_SETTINGS, PLAN_SETTINGS, READING_SETTINGS } from '@motorlife/domain';
import { showView, startDemo, viewsOf } from './demo.ts';
import { inBrowser } from './testing/in-browser.ts';
import { launch, PHONE, Visitor } from './visitor.ts';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const FINDINGS = `axe.run({ exclude: ['.chart svg'] }, { resultTypes: ['violations'] }).then(({ violations }) => violations
  .filter(({ impact }) => impact === 'serious' || impact === 'critical')
  .map(({ id, nodes }) => id + ': ' + nodes[0].html.slice(0, 200) + ' ' + nodes[0].failureSummary))`;
/** The texts and labels of the client's own: not what people typed, nor what a file holds. */
const OWN_TEXTS = `[...document.querySelectorAll('h2, h3, th, .tile dt, label, summary, button, .tag, .answer, .empty, .nav-item')]
  .filter((element) => !element.closest('.lines, .shortcuts, [lang=en], td:not(.actions)'))
  .map((element) => element.getAttribute('aria-label') ?? element.textContent)`;
/** The columns of the demo's files that head a table or label a field. */
const DEMO_COLUMNS = /^(condition|speed_kmh|speed_rpm|winding_temp_c|radial_load_kn)\b/;
/** By how many pixels the page, or its dialog, scrolls sideways. A phone widens `innerWidth` to fit the page. */
const OVERFLOW = `Math.max(...[...document.querySelectorAll('html, [role=dialog]')]
  .map((element) => element.scrollWidth - element.clientWidth))`;

inBrowser('the demo', () => {
  let server, link, browser, views;
  beforeAll(async () => {
    ({ server, link } = await startDemo());
    browser = await launch();
    views = await viewsOf(server);
  }, 240_000);
  afterAll(() => Promise.all([browser?.close(), server?.remove()]));

  async function signedIn(options) {
    const visitor = await Visitor.arrive(browser, server.url, options);
    await visitor.signInBy(link);
    return visitor;
  }

  test('a session that has ended asks for the link, and goes on once another tab has followed it', async () => {
    const { page } = await signedIn();
    await page.context().clearCookies();
    await page.getByRole('dialog').getByText('Open the link').waitFor();
    const other = await page.context().newPage();
    await other.goto(link);
    await other.locator('.shell').waitFor();
    await page.evaluate("dispatchEvent(new Event('visibilitychange'))");
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await page.locator('[inert]').count()).toBe(0);
    await page.context().close();
  });

  test('its link signs in, and the first screen needs under 250 kB of script', async () => {
    const { page, faults } = await signedIn();
    expect(page.url()).toBe(`${server.url}/`);
    expect(await page.locator('.demo').innerText()).toMatch(/Demo data.*simulated/);
    const loaded = await page.evaluate("performance.getEntriesByType('resource').map((entry) => entry.toJSON())");
    const bytes = loaded
      .filter(({ name }) => name.endsWith('.js'))
      .reduce((sum, script) => sum + script.encodedBodySize, 0);
    expect(bytes).toBeGreaterThan(50_000);
    expect(bytes).toBeLessThan(250_000);
    expect(faults).toEqual([]);
    await page.close();
  });

  test('pages come under a policy that runs only our own files, and other paths stay closed', async () => {
    for (const { path } of views) {
      const policy = (await server.request(path, { token: null })).headers.get('content-security-policy');
      expect(policy).toMatch(/^default-src 'self';/);
      expect(policy).not.toMatch(/unsafe-eval|script-src/);
    }
    for (const path of ['/assets/server.js', '/assets/web-none.js', '/assets/..%2Fpackage.json', '/results/a/b']) {
      expect([path, (await server.request(path, { token: null })).status]).toEqual([path, 401]);
      expect([path, (await server.request(path)).status]).toEqual([path, 404]);
    }
  });

  test('every setting that a server takes has a field', async () => {
    const visitor = await signedIn();
    const { page } = visitor;
    const choose = (name, value) => page.getByLabel(name, { exact: true }).first().selectOption(value);
    const open = (name) =>
      showView(
        visitor,
        views.find((view) => view.name === name),
      );
    /** The keys of the settings that no field and no heading of the page is named for. */
    async function missingOf(settings) {
      const names = await page
        .locator('main')
        .locator('label, h2, h3, .card-head p, summary, .row > b')
        .allTextContents();
      const isNamed = ({ label }) => names.some((name) => name.split(':')[0] === label.en);
      return Object.keys(settings).filter((key) => !settings[key].isCommandOnly && !isNamed(settings[key]));
    }

    const arrhenius = views.find(({ name }) => name === 'result-arrhenius').path.split('/')[2];
    const { dataset } = await server.ask(`{ fit(id: "${arrhenius}") { dataset { id } } }`);
    await visitor.visit(`/analysis?dataset=${dataset.id}`);
    await page.getByRole('radio', { name: 'Arrhenius' }).check();
    const missingAcrossTemperatures = await missingOf(FITTING_SETTINGS);
    await open('analysis');
    await page.locator('details', { hasText: 'Monte Carlo' }).evaluate((fold) => fold.setAttribute('open', ''));
    await page.getByLabel('Monte Carlo').check();
    await choose('Estimation method', 'rr');
    await choose('Signal', 'efficiency_drop');
    // The language is the page's own, and each condition has its threshold and ranges under other names.
    const analysisSettings = { ...FITTING_SETTINGS, ...CRITERIA_SETTINGS };
    const missingAsTested = await missingOf(analysisSettings);
    await open('analysis-modes');
    const missingByMode = await missingOf(analysisSettings);
    await open('analysis-service');
    const missing = [missingAsTested, missingByMode, await missingOf(analysisSettings)];
    const unasked = missing.reduce((keys, others) => keys.filter((key) => others.includes(key)));
    expect(unasked).toEqual(['use_temperature', 'language', 'threshold', 'only_when']);
    expect(missingAsTested).toEqual(expect.arrayContaining(['stress', 'use', 'mission', 'modes']));
    expect(missingAcrossTemperatures).not.toContain('use_temperature');

    await open('import-preview');
    // These two stand above each column.
    expect(await missingOf(READING_SETTINGS)).toEqual(['column', 'unit']);

    await open('planner');
    // The target has fields for its parts, the test time takes the place of the units, and the rest come with stresses.
    const withStresses = ['stress', 'use', 'mission', 'test_at', 'modes'];
    expect(await missingOf(PLAN_SETTINGS)).toEqual(['target', 'test_time', ...withStresses]);
    await page.close();
  });

  test.each([
    ['page in English, light and wide,', { locale: 'en-GB', colorScheme: 'light' }, /^\w+$/],
    [
      'page and tab in Korean, dark and on a tablet,',
      { locale: 'ko-KR', colorScheme: 'dark', viewport: { width: 768, height: 1024 } },
      /./,
    ],
  ])(
    'every %s has no error, no serious finding of axe, and fits the window',
    async (_, options, names) => {
      const visitor = await signedIn(options);
      const { page } = visitor;
      await page.evaluate(AXE);
      async function check(name) {
        const isEnglish = (text) =>
          options.locale === 'ko-KR' && /[a-z]{4}/.test(text.replace(DEMO_COLUMNS, '')) && !/[가-힣]/.test(text);
        const problems = [
          ...(await page.getByRole('alert').allInnerTexts()),
          ...(await page.evaluate(FINDINGS)),
          ...(await page.evaluate(OWN_TEXTS)).filter(isEnglish),
          ...((await page.locator('main').innerText()).match(/\b(NaN|undefined|Infinity)\b|\[object|--[a-z]+/g) ?? []),
          ...((await page.evaluate(OVERFLOW)) > 0 ? ['too wide'] : []),
          ...visitor.faults.splice(0),
        ];
        return problems.map((problem) => `${name}: ${problem}`);
      }
      const problems = [];
      for (const view of views.filter(({ name }) => names.test(name))) {
        await showView(visitor, view);
        problems.push(...(await check(view.name)));
      }
      await page.locator('.sidebar-foot button').last().click();
      await page.locator('.entrance form').waitFor();
      expect([...problems, ...(await check('sign-in'))]).toEqual([]);
      await page.close();
    },
    300_000,
  );

  test.each(['en-GB', 'ko-KR'])(
    'no page or tab scrolls sideways on a phone, in %s',
    async (locale) => {
      const visitor = await Visitor.arrive(browser, server.url, { locale, ...PHONE });
      const tooWide = {};
      async function check(name) {
        const pixels = await visitor.page.evaluate(OVERFLOW);
        if (pixels > 0) tooWide[name] = pixels;
      }
      await visitor.load('/');
      await check('sign-in');
      await visitor.signInBy(link);
      for (const view of views) {
        await showView(visitor, view);
        await check(view.name);
      }
      expect(tooWide).toEqual({});
      await visitor.page.close();
    },
    300_000,
  );
});
