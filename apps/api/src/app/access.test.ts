import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { askServerBundle } from '@motorlife/testbed';
import {
  buildSchema,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';
import { ANONYMOUS, cookieOf, createToken, createUser, PASSWORD, setupCodeOf, signIn } from '../testing/accounts.ts';
import { onDatabases } from '../testing/databases.ts';
import { codesOf, datasetWithRecords, errorCode, refusalOf } from '../testing/requests.ts';
import { ENDLESS, failed } from '../testing/samples.ts';

const SDL = readFileSync('apps/api/schema.graphql', 'utf8');
const schema = buildSchema(SDL);

const LIMITS = { MOTORLIFE_MAX_UPLOAD_BYTES: '1000', MOTORLIFE_MAX_QUEUED_JOBS: '2' };

const ROLES = ['viewer', 'engineer', 'approver', 'administrator'];

/** A value for each argument or input field that must be given, as GraphQL text. */
const requiredValues = (fields) =>
  fields
    .filter(({ type, defaultValue }) => isNonNullType(type) && defaultValue === undefined)
    .map(({ name, type }) => `${name}: ${sampleValue(getNullableType(type))}`)
    .join(' ');

function sampleValue(type) {
  if (isListType(type)) return '[]';
  if (isInputObjectType(type)) return `{ ${requiredValues(Object.values(type.getFields()))} }`;
  if (isEnumType(type)) return type.getValues()[0].name;
  return ['Int', 'Float'].includes(type.name) ? '1' : '"x"';
}

function sampleOperation(kind, { name, args, type, description }) {
  const values = requiredValues(args);
  const call = values ? `${name}(${values})` : name;
  const selection = isLeafType(getNullableType(type)) ? '' : '{ __typename }';
  const [, permission] = /Permission: (\w+)\.$/.exec(description);
  return { name, kind, permission, text: `${kind} { ${call} ${selection} }` };
}

const OPERATIONS = ['query', 'mutation'].flatMap((kind) =>
  Object.values(schema.getRootType(kind).getFields()).map((field) => sampleOperation(kind, field)),
);

test('the committed schema is that of the server (npm run schema), and describes every field', () => {
  expect(askServerBundle('schemaText')).toBe(SDL);
  const types = Object.values(schema.getTypeMap()).filter((type) => type.getFields && !type.name.startsWith('__'));
  const fields = types.flatMap((type) => Object.values(type.getFields()));
  const args = fields.flatMap((field) => field.args ?? []);
  expect([...fields, ...args].filter(({ description }) => !description)).toEqual([]);
});

onDatabases(({ server, cluster }) => {
  /** The secret of a token for each role. */
  const tokens = {};
  let readOnlyToken;

  test('the printed code makes one administrator, whose cookie no other site can use', async () => {
    const claim = (name) =>
      `administratorCreate(code: "${setupCodeOf(server)}", name: "${name}", password: "${PASSWORD}")`;
    const response = await server.post(`mutation { ${claim('김')} { user { id } } }`, {}, ANONYMOUS);
    expect(response.headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);
    expect(await refusalOf(server, claim('lee'), ANONYMOUS)).toContain('wrong_setup_code');
    const from = (origin) => ({ token: null, headers: { cookie: cookieOf(response), origin } });
    expect(await server.ask('{ me { name role } }', {}, from(server.url))).toEqual({
      name: '김',
      role: 'ADMINISTRATOR',
    });
    expect(await errorCode(server.post('{ me { name } }', {}, from('http://127.0.0.1:1')))).toBe('cross_site_request');
    expect(await signIn(server, '김', PASSWORD.normalize('NFD'))).toMatchObject({ role: 'ADMINISTRATOR' });
  });

  test('every operation refuses those below its permission', async () => {
    let userId;
    for (const role of ROLES) {
      userId = await createUser(server, role, role.toUpperCase());
      const { secret } = await createToken(server, userId);
      tokens[role] = secret;
    }
    // It belongs to the last account, the administrator, so that its role refuses nothing.
    readOnlyToken = await createToken(server, userId, { isReadOnly: true });

    const open = OPERATIONS.filter(({ permission }) => permission === 'anyone').map(({ name }) => name);
    expect(open).toEqual(['isDemo', 'me', 'needsSetup', 'administratorCreate', 'signIn']);
    for (const { name, kind, permission, text } of OPERATIONS.filter(({ name }) => !open.includes(name))) {
      const answerTo = async (token) => `${name}: ${await errorCode(server.post(text, {}, { token }))}`;
      const { status } = await server.post(text, {}, ANONYMOUS);
      expect([name, status]).toEqual([name, 401]);
      const roleBelow = ROLES[ROLES.indexOf(permission) - 1];
      if (roleBelow) expect(await answerTo(tokens[roleBelow])).toBe(`${name}: forbidden`);
      if (kind === 'mutation') expect(await answerTo(readOnlyToken.secret)).toBe(`${name}: token_read_only`);
      expect(await answerTo(tokens[permission])).not.toMatch(/forbidden|server_fault|GRAPHQL/);
    }
  });

  test('every route but the pages needs an account, and an upload needs more than a viewer', async () => {
    const routes = [
      ...askServerBundle('routeTable'),
      { method: 'get', path: '/metrics' },
      { method: 'get', path: '/audit.jsonl' },
    ];
    const isPage =
      /^\/(|sign-in|setup|import|analysis|compare|planner|audit|settings|designs|missions|(designs|missions|datasets|results|jobs)\/:id)$/;
    const isOpen = (path) => isPage.test(path) || /^\/(healthz|graphiql|assets\/)/.test(path);
    for (const { method, path } of routes.filter(({ path }) => !isOpen(path))) {
      for (const token of [null, 'wrong']) {
        const { status } = await server.request(path, { method, token });
        expect([path, status]).toEqual([path, 401]);
      }
    }
    const upload = await server.request('/files?name=a', { method: 'POST', body: '1', token: tokens.viewer });
    expect(upload.status).toBe(403);
  });

  test('only a read-only token works as a Basic password, and only until it is revoked', async () => {
    async function statusWith(secret) {
      const headers = { authorization: `Basic ${btoa(`x:${secret}`)}` };
      const { status } = await server.request('/fits.csv', { headers });
      return status;
    }
    expect(await statusWith(readOnlyToken.secret)).toBe(200);
    expect(await statusWith(tokens.engineer)).toBe(401);
    await server.mutate(`apiTokenRevoke(id: "${readOnlyToken.id}")`);
    expect(await statusWith(readOnlyToken.secret)).toBe(401);
  });

  test('guesses that are sent at once are slowed all the same', async () => {
    const answers = await Promise.all(Array.from({ length: 8 }, () => signIn(server, 'viewer', 'guess')));
    const codes = answers.map(({ refusal }) => refusal);
    expect(codes.sort()).toEqual([...Array(3).fill('too_many_attempts'), ...Array(5).fill('wrong_password')]);
  });

  test('each limit refuses with its own code', async () => {
    const codeFor = (query, variables) => errorCode(server.post(query, variables));
    const deep = `{ design(name: "x") { ${'predecessor { '.repeat(12)} id ${'}'.repeat(12)} } }`;
    expect(await codeFor(deep)).toBe('query_too_deep');
    const costly = 'query($n: Int!) { fits(first: $n) { nodes { chart(kind: HAZARD) } } }';
    expect(await codeFor(costly, { n: 100 })).toBe('query_too_costly');
    expect(await codeFor('{ designs(first: 1001) { totalCount } }')).toBe('page_too_large');
    expect(await codeFor('{ designs(after: "x") { totalCount } }')).toBe('bad_cursor');
    expect(await codeFor('query($name: String) { design(name: $name) { id } }', { name: '\0' })).toBe('bad_text');
    expect(await codeFor('{ me { id } }', { padding: 'x'.repeat(2 ** 21) })).toBe('body_too_large');
    const stream = { body: new Blob(['x'.repeat(1001)]).stream(), duplex: 'half' };
    const { errors } = await (await server.request('/files?name=M7.csv', { method: 'POST', ...stream })).json();
    expect(errors).toMatchObject([
      { message: expect.stringContaining('M7.csv'), extensions: { code: 'upload_too_large' } },
    ]);
    const id = await datasetWithRecords(server, 'Busy', failed(1, 2, 3));
    const started = await Promise.all([1, 2, 3].map(() => server.startAnalysis(id, ENDLESS)));
    expect(started.flatMap(({ userErrors }) => codesOf(userErrors))).toEqual(['too_many_jobs']);
  });

  test('a command on the server resets a password, but never opens a folder that is in use', async () => {
    const reset = () => server.run('reset-password', '--user', 'viewer');
    if (!cluster) expect((await reset()).stderr).toContain('data_folder_in_use');
    expect(await server.kill('SIGTERM')).toMatchObject({ exit: 0, stderr: '' });
    const { stdout } = await reset();
    await server.start();
    const password = stdout.trim().split(' ').at(-1);
    expect(await signIn(server, 'viewer', password)).toMatchObject({ role: 'VIEWER' });
  });
}, LIMITS);
