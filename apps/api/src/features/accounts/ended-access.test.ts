import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { createToken, createUser, PASSWORD, signIn } from '../../testing/accounts.ts';
import { onFleet } from '../../testing/fleets.ts';
import { datasetWithRecords, errorCode, refusalOf } from '../../testing/requests.ts';
import { failed } from '../../testing/samples.ts';

const FORBIDDEN = 4403;

// Access is ended on one server, and used on the other. With no worker, a job changes only when a test says so.
onFleet('folder', (fleet) => {
  const clients = [];
  let server;
  let other;
  let datasetId;
  beforeAll(async () => {
    [server, other] = await Promise.all([fleet.server(), fleet.server()]);
    datasetId = await datasetWithRecords(server, 'Watched', failed(10, 20, 30));
  });
  afterAll(() => Promise.allSettled(clients.map((client) => client.dispose())));

  async function account(name) {
    const id = await createUser(server, name, 'ENGINEER');
    const { id: tokenId, secret } = await createToken(server, id, { isReadOnly: true });
    const { cookie } = await signIn(server, name);
    const basic = `Basic ${btoa(`excel:${secret}`)}`;
    return { id, secret, tokenId, cookie, basic, signedIn: { token: null, headers: { cookie } } };
  }

  function connect(headers, connectionParams) {
    class WithHeaders extends WebSocket {
      constructor(url, protocols) {
        super(url, protocols, { headers });
      }
    }
    const url = `${other.url.replace('http', 'ws')}/graphql`;
    const client = createClient({ url, webSocketImpl: WithHeaders, connectionParams, retryAttempts: 0 });
    clients.push(client);
    return client;
  }
  const byToken = ({ secret }) => connect({}, { authorization: `Bearer ${secret}` });
  const bySession = ({ cookie }) => connect({ cookie, origin: other.url });
  async function callerOf(client) {
    const { value } = await client.iterate({ query: '{ me { name } }' }).next();
    return value.data.me.name;
  }
  const expire = (table, { id }) =>
    fleet.rows(`update ${table} set expires_at = now() - interval '1 s' where user_id = $1`, [id]);

  test.each([
    ['a revoked token', byToken, ({ tokenId }) => server.mutate(`apiTokenRevoke(id: "${tokenId}")`)],
    ['an expired token', byToken, (user) => expire('api_tokens', user)],
    ['a disabled account', byToken, ({ id }) => server.mutate(`userUpdate(id: "${id}", isDisabled: true)`)],
    ['a lowered role', byToken, ({ id }) => server.mutate(`userUpdate(id: "${id}", role: VIEWER)`)],
    ['a new password', byToken, ({ id }) => server.mutate(`userPasswordSet(id: "${id}", password: "${PASSWORD}!")`)],
    ['signing out', bySession, ({ signedIn }) => server.mutate('signOut', '', signedIn)],
    ['an expired session', bySession, (user) => expire('sessions', user)],
  ])('%s ends an open subscription before it tells any more', async (name, open, end) => {
    const user = await account(name);
    const { job } = await server.startAnalysis(datasetId);
    const updates = open(user).iterate({ query: `subscription { jobProgress(id: "${job.id}") { status } }` });
    expect((await updates.next()).value.data.jobProgress.status).toBe('QUEUED');
    await end(user);
    await server.mutate(`jobCancel(id: "${job.id}")`);
    await expect(updates.next()).rejects.toMatchObject({ code: FORBIDDEN });
  });

  test("a socket takes no Basic login, and a page of another origin borrows none of the browser's headers", async () => {
    const { cookie, basic, secret } = await account('socket');
    const origin = 'http://127.0.0.1:1';
    const authorization = `Bearer ${secret}`;
    for (const headers of [
      { authorization: basic },
      { authorization: basic, origin },
      { cookie, origin },
      { authorization, origin },
    ])
      await expect(callerOf(connect(headers))).rejects.toMatchObject({ code: FORBIDDEN });
    expect(await callerOf(connect({ cookie, authorization: basic, origin: other.url }))).toBe('socket');
    expect(await callerOf(connect({ authorization }))).toBe('socket');
    expect(await callerOf(connect({ origin }, { authorization }))).toBe('socket');
  });

  test('a remembered Basic login opens downloads alone, and never hinders a session', async () => {
    const { cookie, basic, tokenId } = await account('excel');
    const alone = { headers: { authorization: basic } };
    const both = { headers: { authorization: basic, cookie } };
    const query = '{ designs { totalCount } }';
    expect((await other.request('/fits.csv', alone)).status).toBe(200);
    expect(await errorCode(other.post(query, {}, alone))).toBe('not_signed_in');
    expect(await errorCode(other.request(`/graphql?query=${query}`, alone))).toBe('not_signed_in');
    await other.mutate('designCreate(input: { name: "Written" })', '', both);
    await server.mutate(`apiTokenRevoke(id: "${tokenId}")`);
    expect((await other.request('/fits.csv', both)).status).toBe(200);
  });

  test('each way to set a password revokes the tokens and names them, unless it is told to keep them', async () => {
    const users = await Promise.all(['set', 'change', 'keep', 'reset'].map(account));
    const [set, change, keep] = users;
    const newPassword = `"${PASSWORD}!"`;
    async function revokedBy(call, options) {
      const { revokedTokens } = await server.mutate(call, 'revokedTokens { name }', options);
      return revokedTokens;
    }
    const passwords = `currentPassword: "${PASSWORD}", newPassword: ${newPassword}`;
    expect(await revokedBy(`userPasswordSet(id: "${set.id}", password: ${newPassword})`)).toEqual([{ name: 'bench' }]);
    expect(await revokedBy(`passwordChange(${passwords})`, change.signedIn)).toEqual([{ name: 'bench' }]);
    expect(await revokedBy(`passwordChange(${passwords}, keepTokens: true)`, keep.signedIn)).toEqual([]);
    const reset = motorlife(['reset-password', '--user', 'reset', '--data', fleet.folder], fleet.environment);
    expect((await reset.ended).stdout).toMatch(/revoked.*bench/);
    const answered = await Promise.all(users.map(({ secret }) => other.request('/fits.csv', { token: secret })));
    expect(answered.map(({ status }) => status)).toEqual([401, 401, 200, 401]);
  });

  test('letting an account in again does not bring back its sessions', async () => {
    const { id, signedIn } = await account('locked');
    for (const isDisabled of [true, false]) await server.mutate(`userUpdate(id: "${id}", isDisabled: ${isDisabled})`);
    expect(await other.ask('{ me { name } }', {}, signedIn)).toBeNull();
  });

  test('nor those that 0.1.0 kept when it locked the account out', async () => {
    const { id, signedIn } = await account('locked before');
    await fleet.rows('update users set is_disabled = true where id = $1', [id]);
    await server.mutate(`userUpdate(id: "${id}", isDisabled: false)`);
    expect(await other.ask('{ me { name } }', {}, signedIn)).toBeNull();
  });

  test('nobody shuts out the only administrator, who can step down once there is another', async () => {
    const id = await createUser(server, 'first', 'ADMINISTRATOR');
    const { secret } = await createToken(server, id);
    async function refusalBy(token, change) {
      const call = `mutation { userUpdate(id: "${id}", ${change}) { userErrors { code } } }`;
      const { userErrors } = await server.ask(call, {}, { token });
      return userErrors[0]?.code;
    }
    const changes = ['isDisabled: true', 'role: APPROVER'];
    for (const change of changes) expect(await refusalBy(server.token, change)).toBe('last_administrator');
    await createUser(server, 'second', 'ADMINISTRATOR');
    expect(await refusalBy(secret, 'role: APPROVER')).toBeUndefined();
  });

  test("two ports of one host set cookies of two names, and a stranger's cookie hides no session", async () => {
    const { cookie } = await account('two ports');
    const nameOf = (pair) => pair.split('=')[0];
    const elsewhere = nameOf((await signIn(other, 'two ports')).cookie);
    expect(elsewhere).not.toBe(nameOf(cookie));
    const both = { token: null, headers: { cookie: `${elsewhere}=mls_of_another_database; ${cookie}` } };
    expect(await server.ask('{ me { name } }', {}, both)).toEqual({ name: 'two ports' });
  });

  test("an account takes neither the server's name nor one that reads like another's", async () => {
    await createUser(server, 'Émile', 'VIEWER');
    const create = (name) =>
      refusalOf(server, `userCreate(input: { name: "${name}", password: "${PASSWORD}", role: VIEWER })`);
    for (const name of ['the  Server', '서버', 'Motorlife'])
      expect(await create(name)).toBe('name_reserved input.name');
    for (const name of ['émile', 'Émi\u200ble']) expect(await create(name)).toBe('name_taken input.name');
  });

  test("the environment's token is told that it has no account", async () => {
    expect(await refusalOf(server, 'apiTokenCreate(input: { name: "bench" })')).toBe(
      'admin_token_has_no_account input.userId',
    );
    const change = `passwordChange(currentPassword: "x", newPassword: "${PASSWORD}")`;
    expect(await refusalOf(server, change)).toBe('admin_token_has_no_account null');
  });

  test('designs and datasets differ by more than letter case, but twins that 0.1.0 stored open and can be edited', async () => {
    const create = (name) => server.mutate(`designCreate(input: { name: "${name}" })`, 'design { id }');
    const [{ design }, { design: twin }] = [await create('Alpha'), await create('Beta')];
    expect(await refusalOf(server, 'designCreate(input: { name: "alpha" })')).toBe('name_taken input.name');
    const dataset = (name) => refusalOf(server, `datasetCreate(input: { designId: "${design.id}", name: "${name}" })`);
    expect([await dataset('Rig 1'), await dataset('RIG  １')]).toEqual(['', 'name_taken input.name']);

    const rename = ({ id }, name) => refusalOf(server, `designUpdate(id: "${id}", change: { name: "${name}" })`);
    expect([await rename(twin, 'ALPHA'), await rename(twin, 'BETA')]).toEqual(['name_taken change.name', '']);
    await fleet.rows(`update designs set name = 'alpha' where id = $1`, [twin.id]);
    expect(await rename(twin, 'alpha')).toBe('');
    expect(await server.ask('{ design(name: "alpha") { id } }')).toEqual(twin);
    expect(await server.ask('{ design(name: "Alpha") { id } }')).toEqual(design);
  });
});
