import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { addRecords, errorCode, failed, mutate } from '../../testing/databases.ts';
import { onFleet } from '../../testing/fleets.ts';

const PASSWORD = 'twelve letters or more';
const FORBIDDEN = 4403;

// Access is ended on one server, and used on the other. With no worker, a job changes only when a test says so.
onFleet('folder', (fleet) => {
  const clients = [];
  let server, other, datasetId;
  beforeAll(async () => {
    [server, other] = await Promise.all([fleet.server(), fleet.server()]);
    datasetId = await server.dataset('Watched');
    await addRecords(server, datasetId, failed(10, 20, 30));
  });
  afterAll(() => Promise.allSettled(clients.map((client) => client.dispose())));

  async function account(name) {
    const input = `{ name: "${name}", password: "${PASSWORD}", role: ENGINEER }`;
    const { user } = await mutate(server, `userCreate(input: ${input})`, 'user { id }');
    const tokenInput = `{ name: "bench", userId: "${user.id}", isReadOnly: true }`;
    const { secret, apiToken } = await mutate(server, `apiTokenCreate(input: ${tokenInput})`, 'secret apiToken { id }');
    const signIn = `mutation { signIn(name: "${name}", password: "${PASSWORD}") { user { id } } }`;
    const [cookie] = (await server.post(signIn, {}, { token: null })).headers.get('set-cookie').split(';');
    const basic = `Basic ${btoa(`excel:${secret}`)}`;
    return { id: user.id, secret, tokenId: apiToken.id, cookie, basic, signedIn: { token: null, headers: { cookie } } };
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
  const callerOf = async (client) => (await client.iterate({ query: '{ me { name } }' }).next()).value.data.me.name;
  const expire = (table, { id }) =>
    fleet.rows(`update ${table} set expires_at = now() - interval '1 s' where user_id = $1`, [id]);

  test.each([
    ['a revoked token', byToken, ({ tokenId }) => mutate(server, `apiTokenRevoke(id: "${tokenId}")`)],
    ['an expired token', byToken, (user) => expire('api_tokens', user)],
    ['a disabled account', byToken, ({ id }) => mutate(server, `userUpdate(id: "${id}", isDisabled: true)`)],
    ['a lowered role', byToken, ({ id }) => mutate(server, `userUpdate(id: "${id}", role: VIEWER)`)],
    ['a new password', byToken, ({ id }) => mutate(server, `userPasswordSet(id: "${id}", password: "${PASSWORD}!")`)],
    ['signing out', bySession, ({ signedIn }) => mutate(server, 'signOut', '', signedIn)],
    ['an expired session', bySession, (user) => expire('sessions', user)],
  ])('%s ends an open subscription before it tells any more', async (name, open, end) => {
    const user = await account(name);
    const { job } = await server.startAnalysis(datasetId);
    const updates = open(user).iterate({ query: `subscription { jobProgress(id: "${job.id}") { status } }` });
    expect((await updates.next()).value.data.jobProgress.status).toBe('QUEUED');
    await end(user);
    await mutate(server, `jobCancel(id: "${job.id}")`);
    await expect(updates.next()).rejects.toMatchObject({ code: FORBIDDEN });
  });

  test("a socket takes no Basic login, and a page of another origin borrows none of the browser's headers", async () => {
    const { cookie, basic, secret } = await account('socket');
    const [origin, authorization] = ['http://127.0.0.1:1', `Bearer ${secret}`];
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
    const [alone, both] = [{ authorization: basic }, { authorization: basic, cookie }].map((headers) => ({ headers }));
    const query = '{ designs { totalCount } }';
    expect((await other.request('/fits.csv', alone)).status).toBe(200);
    expect(await errorCode(other.post(query, {}, alone))).toBe('not_signed_in');
    expect(await errorCode(other.request(`/graphql?query=${query}`, alone))).toBe('not_signed_in');
    await mutate(other, 'designCreate(input: { name: "Written" })', '', both);
    await mutate(server, `apiTokenRevoke(id: "${tokenId}")`);
    expect((await other.request('/fits.csv', both)).status).toBe(200);
  });

  test('each way to set a password revokes the tokens and names them, unless it is told to keep them', async () => {
    const users = await Promise.all(['set', 'change', 'keep', 'reset'].map(account));
    const [set, change, keep] = users;
    const [next, named] = [`"${PASSWORD}!"`, 'revokedTokens { name }'];
    const own = `passwordChange(currentPassword: "${PASSWORD}", newPassword: ${next}`;
    const answers = [
      await mutate(server, `userPasswordSet(id: "${set.id}", password: ${next})`, named),
      await mutate(server, `${own})`, named, change.signedIn),
      await mutate(server, `${own}, keepTokens: true)`, named, keep.signedIn),
    ];
    expect(answers.map(({ revokedTokens }) => revokedTokens)).toEqual([[{ name: 'bench' }], [{ name: 'bench' }], []]);
    const reset = motorlife(['reset-password', '--user', 'reset', '--data', fleet.folder], fleet.environment);
    expect((await reset.ended).stdout).toMatch(/revoked.*bench/);
    const answered = await Promise.all(users.map(({ secret }) => other.request('/fits.csv', { token: secret })));
    expect(answered.map(({ status }) => status)).toEqual([401, 401, 200, 401]);
  });

  test('letting an account in again does not bring back its sessions', async () => {
    const { id, signedIn } = await account('locked');
    for (const isDisabled of [true, false]) await mutate(server, `userUpdate(id: "${id}", isDisabled: ${isDisabled})`);
    expect(await other.ask('{ me { name } }', {}, signedIn)).toBeNull();
  });
});
