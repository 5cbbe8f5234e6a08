import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import {
  buildSchema,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';
import { addRecords, errorCode, failed, onDatabases } from '../testing/databases.ts';

const SDL = readFileSync('apps/api/schema.graphql', 'utf8');
const schema = buildSchema(SDL);
const PASSWORD = '올바른 말 배터리 스테이플 9';
const LIMITS = { MOTORLIFE_MAX_UPLOAD_BYTES: '1000', MOTORLIFE_MAX_QUEUED_JOBS: '2' };

function fromBundle(call) {
  const script = `import('${pathToFileURL(resolve('dist/server.js'))}').then((m) => console.log(JSON.stringify(m.${call}())))`;
  return JSON.parse(execFileSync(process.execPath, ['-e', script]));
}

const required = (fields) =>
  fields
    .filter(({ type, defaultValue }) => isNonNullType(type) && defaultValue === undefined)
    .map(({ name, type }) => `${name}: ${sample(type)}`)
    .join(' ');
function sample(wrapped) {
  const type = getNullableType(wrapped);
  if (isListType(type)) return '[]';
  if (isInputObjectType(type)) return `{ ${required(Object.values(type.getFields()))} }`;
  return isEnumType(type) ? type.getValues()[0].name : ['Int', 'Float'].includes(type.name) ? '1' : '"x"';
}
const operations = ['query', 'mutation'].flatMap((kind) =>
  Object.values(schema.getRootType(kind).getFields()).map(({ name, args, type, description }) => ({
    name,
    kind,
    permission: /Permission: (\w+)\.$/.exec(description)[1],
    text: `${kind} { ${name}${required(args) && `(${required(args)})`} ${isLeafType(getNullableType(type)) ? '' : '{ __typename }'} }`,
  })),
);

test('the committed schema is that of the server (npm run schema), and describes every field', () => {
  expect(fromBundle('schemaText')).toBe(SDL);
  const fields = Object.values(schema.getTypeMap()).flatMap((type) =>
    type.getFields && !type.name.startsWith('__') ? Object.values(type.getFields()) : [],
  );
  expect(fields.flatMap((field) => [field, ...(field.args ?? [])]).filter(({ description }) => !description)).toEqual(
    [],
  );
});

onDatabases((stage) => {
  const tokens = {};
  const signIn = (name, password) =>
    stage.server.post(
      'mutation($name: String!, $password: String!) { signIn(name: $name, password: $password) { userErrors { code } } }',
      { name, password },
      { token: null },
    );
  const refusalOf = async (response) => (await (await response).json()).data.signIn.userErrors[0]?.code;
  const tokenFor = (userId, isReadOnly) =>
    stage.server.ask('mutation($input: ApiTokenInput!) { apiTokenCreate(input: $input) { secret apiToken { id } } }', {
      input: { name: 'bench', userId, isReadOnly },
    });

  test('the printed code makes one administrator, whose cookie no other site can use', async () => {
    const { server } = stage;
    const [code] = /setup_\w+/.exec(server.process.output.stdout);
    const claim = (name) =>
      server.post(
        `mutation { administratorCreate(code: "${code}", name: "${name}", password: "${PASSWORD}") { userErrors { code } } }`,
        {},
        { token: null },
      );
    const cookie = (await claim('김')).headers.get('set-cookie');
    expect(cookie).toMatch(/HttpOnly; SameSite=Lax/);
    expect(await (await claim('lee')).text()).toContain('wrong_setup_code');
    const from = (origin) => ({ token: null, headers: { cookie: cookie.split(';')[0], origin } });
    expect(await server.ask('{ me { name role } }', {}, from(server.url))).toEqual({
      name: '김',
      role: 'ADMINISTRATOR',
    });
    expect(await errorCode(server.post('{ me { name } }', {}, from('http://127.0.0.1:1')))).toBe('cross_site_request');
    expect(await refusalOf(signIn('김', PASSWORD.normalize('NFD')))).toBeUndefined();
  });

  test('every operation and every route refuses those below its permission', async () => {
    const { server } = stage;
    const roles = ['viewer', 'engineer', 'approver', 'administrator'];
    for (const role of roles) {
      const { user } = await server.ask(
        `mutation { userCreate(input: { name: "${role}", password: "${PASSWORD}", role: ${role.toUpperCase()} }) { user { id } } }`,
      );
      tokens[role] = (await tokenFor(user.id, false)).secret;
      tokens.reading = await tokenFor(user.id, true);
    }
    const open = operations.filter(({ permission }) => permission === 'anyone').map(({ name }) => name);
    expect(open).toEqual(['isDemo', 'me', 'needsSetup', 'administratorCreate', 'signIn']);
    for (const { name, kind, permission, text } of operations.filter(({ name }) => !open.includes(name))) {
      expect([name, (await server.post(text, {}, { token: null })).status]).toEqual([name, 401]);
      const below = roles[roles.indexOf(permission) - 1];
      if (below)
        expect([name, await errorCode(server.post(text, {}, { token: tokens[below] }))]).toEqual([name, 'forbidden']);
      if (kind === 'mutation')
        expect(await errorCode(server.post(text, {}, { token: tokens.reading.secret }))).toBe('token_read_only');
      expect(`${name} ${await errorCode(server.post(text, {}, { token: tokens[permission] }))}`).not.toMatch(
        /forbidden|server_fault|GRAPHQL/,
      );
    }
    const routes = [
      ...fromBundle('routeTable'),
      { method: 'get', path: '/metrics' },
      { method: 'get', path: '/audit.jsonl' },
    ];
    const isPage =
      /^\/(|sign-in|setup|import|analysis|compare|planner|audit|settings|designs|(designs|datasets|results|jobs)\/:id)$/;
    const isOpen = (path) => isPage.test(path) || /^\/(healthz|graphiql|assets\/)/.test(path);
    for (const { method, path } of routes.filter(({ path }) => !isOpen(path))) {
      for (const token of [null, 'wrong'])
        expect([path, (await server.request(path, { method, token })).status]).toEqual([path, 401]);
    }
    expect((await server.request('/files?name=a', { method: 'POST', body: '1', token: tokens.viewer })).status).toBe(
      403,
    );
  });

  test('only a read-only token works as a Basic password, and only until it is revoked', async () => {
    const status = async (secret) =>
      (await stage.server.request('/fits.csv', { headers: { authorization: `Basic ${btoa(`x:${secret}`)}` } })).status;
    expect([await status(tokens.reading.secret), await status(tokens.engineer)]).toEqual([200, 401]);
    await stage.server.ask('mutation($id: ID!) { apiTokenRevoke(id: $id) { secret } }', tokens.reading.apiToken);
    expect(await status(tokens.reading.secret)).toBe(401);
  });

  test('guesses that are sent at once are slowed all the same', async () => {
    const codes = await Promise.all(Array.from({ length: 8 }, () => refusalOf(signIn('viewer', 'guess'))));
    expect(codes.sort()).toEqual([...Array(3).fill('too_many_attempts'), ...Array(5).fill('wrong_password')]);
  });

  test('each limit refuses with its own code', async () => {
    const { server } = stage;
    const deep = `{ design(name: "x") { ${'predecessor { '.repeat(12)} id ${'}'.repeat(12)} } }`;
    expect(await errorCode(server.post(deep))).toBe('query_too_deep');
    expect(
      await errorCode(server.post('query($n: Int!) { fits(first: $n) { nodes { chart(kind: HAZARD) } } }', { n: 100 })),
    ).toBe('query_too_costly');
    expect(await errorCode(server.post('{ designs(first: 1001) { totalCount } }'))).toBe('page_too_large');
    expect(await errorCode(server.post('{ designs(after: "x") { totalCount } }'))).toBe('bad_cursor');
    expect(await errorCode(server.post('query($name: String) { design(name: $name) { id } }', { name: '\0' }))).toBe(
      'bad_text',
    );
    expect(await errorCode(server.post('{ me { id } }', { padding: 'x'.repeat(2 ** 21) }))).toBe('body_too_large');
    const stream = { body: new Blob(['x'.repeat(1001)]).stream(), duplex: 'half' };
    expect(await errorCode(server.request('/files?name=a', { method: 'POST', ...stream }))).toBe('upload_too_large');
    const id = await server.dataset('Busy');
    await addRecords(server, id, failed(1, 2, 3));
    const started = await Promise.all(
      [1, 2, 3].map(() => server.startAnalysis(id, { monteCarlo: true, iterations: 10_000_000 })),
    );
    expect(started.flatMap(({ userErrors }) => userErrors.map(({ code }) => code))).toEqual(['too_many_jobs']);
  });

  test('a command on the server resets a password, but never opens a folder that is in use', async () => {
    const { server, cluster } = stage;
    const reset = () =>
      motorlife(['reset-password', '--user', 'viewer', '--data', server.folder], server.environment).ended;
    if (!cluster) expect((await reset()).stderr).toContain('data_folder_in_use');
    expect(await server.kill('SIGTERM')).toMatchObject({ exit: 0, stderr: '' });
    const { stdout } = await reset();
    await server.start();
    expect(await refusalOf(signIn('viewer', stdout.trim().split(' ').at(-1)))).toBeUndefined();
  });
}, LIMITS);
