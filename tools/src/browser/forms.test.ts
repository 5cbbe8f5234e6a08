import { beforeAll, expect, test } from '@jest/globals';
import {
  becomeAdministrator,
  button,
  dialog,
  field,
  fillPassword,
  fromMenu,
  onNewServer,
  page,
  PASSWORD,
  see,
  send,
  server,
  visitor,
} from './testing/at-the-browser.ts';
import { inBrowser } from './testing/in-browser.ts';

const LIVES = 'hours,status\n820,failed\n940,failed\n1010,failed\n1300,suspended\n';

inBrowser('forms and accounts', () => {
  onNewServer();
  beforeAll(() => becomeAdministrator('Mina'), 120_000);

  const row = (name) => page.getByRole('row', { name });
  const statusWith = async (token) => (await server.request('/fits.csv', { token })).status;

  /** Waits until the field is marked as invalid and has the focus, and gives the text that describes it. */
  async function errorAt(label) {
    const marked = field(label).and(page.locator('[aria-invalid=true]:focus'));
    return marked.evaluate((input) =>
      input
        .getAttribute('aria-describedby')
        .match(/\S+/g)
        .map((id) => input.ownerDocument.getElementById(id).textContent)
        .join(' '),
    );
  }
  async function signsIn(name, password) {
    const call = `mutation { signIn(name: "${name}", password: "${password}") { userErrors { code } } }`;
    const { userErrors } = await server.ask(call, {}, { token: null });
    return userErrors.length === 0;
  }
  async function analysisOf(name, table) {
    const id = await server.dataset(name);
    expect((await server.import(id, [await server.upload('lives.csv', table)])).error).toBeNull();
    await visitor.visit(`/analysis?dataset=${id}`);
  }
  async function makeToken(name) {
    await visitor.visit('/settings?tab=tokens');
    await button('New token').click();
    await field('What it is for').fill(name);
    await send('Save');
    return field('Token').inputValue();
  }

  test("what is missing or refused stands by its field, in the page's language", async () => {
    await server.dataset('Alpha');
    await visitor.visit('/designs');
    await button('한국어').click();
    await button('새 설계').click();
    await button('저장').click();
    expect(await errorAt('이름')).toBe('입력하세요.');
    await field('이름').fill('alpha');
    await button('저장').click();
    await dialog().getByRole('alert').waitFor();
    expect(await errorAt('이름')).toMatch(/"Alpha".*이미/);
    await field('이름').fill('Beta');
    expect(await dialog().getByRole('alert').count()).toBe(0);
    await button('취소').click();
    await button('새 설계').and(page.locator(':focus')).waitFor();
    await button('English').click();
  });

  test('the analysis form rules out what would be refused, and a failed job points at its setting', async () => {
    await analysisOf('Pump', LIVES);
    expect(await page.getByRole('radio', { name: 'Arrhenius' }).isDisabled()).toBe(true);
    await page.getByText('Estimation, bounds and Monte Carlo').click();
    await field('Estimation method').selectOption('rr');
    await field('Known β').fill('2');
    expect(await field('Estimation method').inputValue()).toBe('mle');
    await see('Some choices do not go with a known β.');

    const fold = page.getByText('Equivalent in service').first();
    await fold.click();
    await field('1 h equals').fill('1/0');
    await fold.click();
    await button('Start').click();
    expect(await errorAt('1 h equals')).toContain('must be above 0');
    await field('1 h equals').fill('1e308');
    await button('Start').click();
    expect(await errorAt('1 h equals')).toContain('too large');
    await field('1 h equals').fill('1/500');
    await field('Of the unit').selectOption('years');
    await button('Start').click();
    await page.waitForURL(/\/results\//);
    const id = page.url().split('/').at(-1);
    const fit = await server.ask(`{ fit(id: "${id}") { settings dataset { id } } }`);
    expect(fit.settings).toMatchObject({ equivalent: 'years=1/500', shape: 2 });
    await page.goBack();
    expect(await field('Known β').inputValue()).toBe('2');
    expect(page.url()).not.toContain('job=');
    await server.mutate(`fitWithdraw(id: "${id}", reason: "Wrong β")`);
    await visitor.load(`/analysis?dataset=${fit.dataset.id}`);
    await see('That fit was withdrawn');
    expect(await field('1 h equals').inputValue()).toBe('1/500');
    await button('Use the defaults').click();
    await page.getByText('That fit was withdrawn').waitFor({ state: 'detached' });
    expect(await field('Known β').inputValue()).toBe('');

    await analysisOf('Tied', 'hours,status\n500,failed\n500,failed\n');
    await button('Start').click();
    expect(await errorAt('Known β')).toMatch(/longest|same time/);
  });

  test("a design's criteria, with a group and a range, are offered to a form that departs from them", async () => {
    await analysisOf('Hot', 'hours,winding_temp_c,speed\n0,90,3000\n1,91,3000\n2,92,3000\n');
    await visitor.visit('/designs');
    await button('Edit: Hot').click();
    await field('Give this design failure criteria of its own').check();
    await fromMenu('Winding temperature', 'Judge it only while…');
    await field('While the column').fill('speed');
    await field('is at least').fill('2900');
    await button('Add a group').click();
    await send('Save');
    const { defaultCriteria, referenceDataset } = await server.ask(
      '{ design(name: "Hot") { defaultCriteria referenceDataset { id } } }',
    );
    const conditions = [{ only_when: [{ column: 'speed', min: 2900 }] }, { mode: 'and' }];
    expect(defaultCriteria).toMatchObject({ mode: 'or', conditions });

    await visitor.visit(`/analysis?dataset=${referenceDataset.id}`);
    await button('Remove the group').click();
    await button('Use the design’s criteria').click();
    expect(await field('Signal').count()).toBe(3);
  });

  test('the planner says by its field what keeps it from a plan, and has what was typed after Back', async () => {
    await visitor.visit('/planner');
    await field('Failures allowed').fill('10');
    await see('more motors than failures');
    await field('Motors on test').focus();
    expect(await errorAt('Motors on test')).toContain('more motors than failures');
    await field('Motors on test').fill('11');
    await page.getByRole('link', { name: 'Designs', exact: true }).click();
    await page.goBack();
    await see('run 11 units');
    await page.getByRole('link', { name: 'Test planner' }).click();
    await see('run 10 units');
  });

  test('Back loses neither a dialog nor an import', async () => {
    await visitor.visit('/import');
    await page
      .locator('input[multiple]')
      .setInputFiles({ name: 'kept.csv', mimeType: 'text/csv', buffer: Buffer.from(LIVES) });
    await field('Name of the design').fill('Gamma');
    await page.getByRole('link', { name: 'Designs', exact: true }).click();
    await button('New design').click();
    await field('Name').fill('Half a name');
    await page.evaluate('history.back()');
    await see('not saved yet', dialog());
    await page.keyboard.press('Escape');
    expect([page.url(), await field('Name').inputValue()]).toEqual([`${server.url}/designs`, 'Half a name']);
    await button('Discard it').click();
    await page.goBack();
    await see('kept.csv');
    expect(await field('Name of the design').inputValue()).toBe('Gamma');
  });

  test('a token is made, works, and once revoked is gone from the screen', async () => {
    const secret = await makeToken('Bench 3');
    expect(await statusWith(secret)).toBe(200);
    await fromMenu('Bench 3', 'Revoke');
    await send('Revoke');
    await row(/Bench 3.*Revoked/).waitFor();
    expect([await field('Token').count(), await statusWith(secret)]).toEqual([0, 401]);
  });

  test('a password is changed only with the current one, and if it is typed twice alike', async () => {
    await button('New token').click();
    await field('What it is for').fill('Power BI');
    await field('Last day').fill('2999-12-31');
    await field('Read-only').check();
    await send('Save');
    await row(/Power BI.*Read-only.*31 Dec 2999.*Active/).waitFor();
    const secret = await field('Token').inputValue();

    await visitor.visit('/settings');
    await button('Change your password').click();
    await field('Current password').fill('a guess');
    await field('New password').fill(`${PASSWORD}-2`);
    await field('The same again').fill(`${PASSWORD}-3`);
    await page.keyboard.press('Enter');
    expect(await errorAt('The same again')).toContain('differ');
    await field('The same again').fill(`${PASSWORD}-2`);
    await page.keyboard.press('Enter');
    expect(await errorAt('Current password')).toContain('not your current');
    await field('Current password').fill(PASSWORD);
    await field('Keep the tokens working').check();
    await send('Save');
    expect(await statusWith(secret)).toBe(200);
    expect([await signsIn('Mina', PASSWORD), await signsIn('Mina', `${PASSWORD}-2`)]).toEqual([false, true]);
  });

  test('an administrator makes an account, sets its password and locks it out, but never their own', async () => {
    await visitor.visit('/settings?tab=users');
    await button('New user').click();
    await field('Name').fill('The server');
    await fillPassword('New password');
    await page.keyboard.press('Enter');
    expect(await errorAt('Name')).toContain('stands for the server');
    await field('Name').fill('Joon');
    await field('Role').selectOption('APPROVER');
    await send('Save');
    await row(/Joon.*Approver/).waitFor();
    await fromMenu('Joon', 'Change the role');
    await field('Role').selectOption('VIEWER');
    await send('Save');
    await fromMenu('Joon', 'Set a password');
    await fillPassword('New password', `${PASSWORD}-set`);
    await send('Save');
    expect(await signsIn('Joon', `${PASSWORD}-set`)).toBe(true);
    expect(await button('Actions for Mina').count()).toBe(0);

    const { nodes } = await server.ask('{ users { nodes { id name } } }');
    const input = `{ name: "Sheet", userId: "${nodes.find(({ name }) => name === 'Joon').id}" }`;
    const { secret } = await server.ask(`mutation { apiTokenCreate(input: ${input}) { secret } }`);
    await fromMenu('Joon', 'Lock out');
    await send('Lock out');
    await visitor.visit('/settings?tab=tokens');
    await row(/Sheet.*Reads, as a viewer.*Locked out/).waitFor();
    expect(await statusWith(secret)).toBe(401);
    await visitor.visit('/settings?tab=users');
    await fromMenu('Joon', 'Let in again');
    await send('Let in again');
    expect(await statusWith(secret)).toBe(200);
  });

  /** Ends the session, and signs in again. Gives what the page's inputs held meanwhile. */
  async function valuesWhileEnded() {
    await page.context().clearCookies();
    const again = page.getByRole('dialog', { name: 'Your session has ended' });
    await again.waitFor();
    const values = await page.locator('input').evaluateAll((inputs) => inputs.map(({ value }) => value));
    await field('Password').fill(`${PASSWORD}-2`);
    await button('Sign in', again).click();
    await again.waitFor({ state: 'detached' });
    // The browser itself logs each request that was refused meanwhile.
    expect(visitor.faults.splice(0).filter((fault) => !fault.includes('401'))).toEqual([]);
    return values;
  }

  test('a session that ends under an open dialog is signed in to again, and the dialog is sent as it was typed', async () => {
    await visitor.visit('/designs');
    await button('New design').click();
    await field('Name').fill('Delta');
    expect(await valuesWhileEnded()).toContain('Delta');
    await send('Save');
    await page.getByRole('heading', { name: 'Delta' }).waitFor();
  });

  test('a page whose session has ended holds no token and no password', async () => {
    const secret = await makeToken('Bench 4');
    expect(await valuesWhileEnded()).not.toContain(secret);
    expect(await field('Token').inputValue()).toBe(secret);
    await visitor.visit('/settings');
    await button('Change your password').click();
    await field('Current password').fill(PASSWORD);
    await fillPassword('New password');
    expect(await valuesWhileEnded()).not.toContain(PASSWORD);
    await button('Cancel').click();
  });

  test('signing out leaves the next user neither an import nor a draft in the address', async () => {
    await visitor.visit('/planner?life=1234');
    expect(await page.evaluate('JSON.stringify(sessionStorage)')).toContain('Gamma');
    await button('Sign out').click();
    await page.waitForURL('/');
    expect(await page.evaluate('sessionStorage.length')).toBe(0);
  });

  test("a viewer's token is read-only", async () => {
    await field('Password').fill(PASSWORD);
    await field('Name').fill('Joon');
    await page.keyboard.press('Enter');
    await see('The name or the password is wrong', page.getByRole('alert'));
    await field('Password').fill(`${PASSWORD}-set`);
    await page.keyboard.press('Enter');
    await page.locator('.sidebar').waitFor();
    const token = await makeToken('Excel');
    expect(await server.ask('{ me { name isReadOnly } }', {}, { token })).toEqual({ name: 'Joon', isReadOnly: true });
  });
});
