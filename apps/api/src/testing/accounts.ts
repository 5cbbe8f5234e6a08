export const PASSWORD = '올바른 말 배터리 스테이플 9';

/** The options of a request that has no token. */
export const ANONYMOUS = { token: null };

/** The code for making the first administrator, which a server prints at its start. */
export const setupCodeOf = (server) => /setup_\w+/.exec(server.process.output.stdout)[0];

/** The session's cookie that a response sets, as a request sends it back. */
export const cookieOf = (response) => response.headers.get('set-cookie')?.split(';')[0];

/** Returns the new account's id. */
export async function createUser(server, name, role, password = PASSWORD) {
  const call = `userCreate(input: { name: "${name}", password: "${password}", role: ${role} })`;
  const { user } = await server.mutate(call, 'user { id }');
  return user.id;
}

/** Makes a token named "bench", and returns its id and its secret. */
export async function createToken(server, userId, { isReadOnly = false } = {}) {
  const call = `apiTokenCreate(input: { name: "bench", userId: "${userId}", isReadOnly: ${isReadOnly} })`;
  const { secret, apiToken } = await server.mutate(call, 'secret apiToken { id }');
  return { id: apiToken.id, secret };
}

/** Returns the account's role and the session's cookie, or the code of the refusal. */
export async function signIn(server, name, password = PASSWORD) {
  const query = `mutation { signIn(name: "${name}", password: "${password}") { user { role } userErrors { code } } }`;
  const response = await server.post(query, {}, ANONYMOUS);
  const { data } = await response.json();
  const { user, userErrors } = data.signIn;
  return { role: user?.role, cookie: cookieOf(response), refusal: userErrors[0]?.code };
}
