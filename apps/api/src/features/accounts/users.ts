import { randomBytes } from 'node:crypto';
import { refusal } from '@motorlife/messages';
import { and, eq, ne, sql } from 'drizzle-orm';
import type { Role } from '../../platform/access/actor.ts';
import { rowLoader } from '../../platform/access/loaders.ts';
import { pageOf, type PageRequest } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { SERVER, write, type Writing } from '../../platform/audit/write.ts';
import { lock, type Database, type Sql } from '../../platform/database/database.ts';
import { selectRow, updateRow } from '../../platform/database/rows.ts';
import { checkExpected } from '../../platform/errors/expected.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedName, normalName } from '../../platform/errors/input-checks.ts';
import { checkNameIsFree, nameKey } from '../../platform/errors/like-names.ts';
import { sessions, users, type UserRow } from '../../schema/accounts.ts';
import { changed } from '../../schema/changed.ts';
import { ENVIRONMENT } from './identify.ts';
import { hashPassword } from './secrets.ts';
import { forgetFailures } from './throttle.ts';
import { revokeTokensOf } from './tokens.ts';
import { UserInput } from './types.ts';

/** What the trail and its page call those who act without an account. */
const RESERVED_NAMES = [SERVER.name, ENVIRONMENT.name, 'The server', '서버'].map(nameKey);

export const isNamed = (name: string) => sql`lower(${users.name}) = lower(${normalName(name)})`;

export async function hasAdministrator(database: Sql): Promise<boolean> {
  const isAdministrator = and(eq(users.role, 'administrator'), eq(users.isDisabled, false));
  return (await database.select({ id: users.id }).from(users).where(isAdministrator).limit(1)).length > 0;
}

export const findUser = rowLoader(users);

export const listUsers = (scope: Scope, page: PageRequest) => pageOf(scope, page, users, { by: ['name'] });

export const needsSetup = async (scope: Scope): Promise<boolean> => !(await hasAdministrator(scope.sql));

export async function insertUser(
  writing: Writing,
  values: Pick<UserRow, 'name' | 'role' | 'passwordHash'>,
  nameField: string,
): Promise<UserRow> {
  const name = checkedName(values.name, nameField);
  if (RESERVED_NAMES.includes(nameKey(name))) throw refusalOf(nameField, 'name_reserved', { name });
  await lock(writing, 'accounts');
  checkNameIsFree(name, nameField, await writing.sql.select({ id: users.id, name: users.name }).from(users));
  const [user] = await writing.sql
    .insert(users)
    .values({ ...values, name })
    .onConflictDoNothing()
    .returning();
  // The index folds case by the database's locale, which may join a few more names.
  if (!user) throw refusalOf(nameField, 'name_taken', { name });
  writing.log('user.create', [changed('user', null, user)]);
  return user;
}

async function endSessions({ sql }: Writing, userId: string, keptId: string | null) {
  const ended = await sql
    .delete(sessions)
    .where(and(eq(sessions.userId, userId), ne(sessions.id, keptId ?? '')))
    .returning();
  return ended.map((session) => changed('session', session, null));
}

/** What outlasts a new password. */
interface Kept {
  readonly sessionId: string | null;
  readonly keepTokens: boolean;
}

/** Whoever knew the old password may have signed in or made a token, so those end with it. */
export async function setPassword(writing: Writing, id: string, passwordHash: string, kept: Kept) {
  const [user] = await writing.sql.update(users).set({ passwordHash }).where(eq(users.id, id)).returning();
  if (!user) throw refusalOf('id', 'not_found', { type: 'User', id });
  await forgetFailures(writing.sql, user.name);
  const ended = await endSessions(writing, id, kept.sessionId);
  writing.log('user.set_password', [changed('user', user, user), ...ended]);
  const revokedTokens = kept.keepTokens ? [] : await revokeTokensOf(writing, id);
  return { user, revokedTokens };
}

export async function resetPasswordOf(database: Database, name: string) {
  const [user] = await database.sql.select().from(users).where(isNamed(name));
  if (!user) throw refusal('not_found', { type: 'User', id: name });
  const password = randomBytes(12).toString('hex');
  const passwordHash = await hashPassword(password, 'password');
  const { revokedTokens } = await write(database, SERVER, (writing) =>
    setPassword(writing, user.id, passwordHash, { sessionId: null, keepTokens: false }),
  );
  return { password, revokedTokens: revokedTokens.map((token) => token.name) };
}

export function updateUser(
  scope: Scope,
  id: string,
  role: Role | null,
  isDisabled: boolean | null,
  expected?: unknown,
) {
  return scope.write(async (writing) => {
    await lock(writing, 'accounts');
    const before = await selectRow(writing.sql, users, id);
    if (!before) throw refusalOf('id', 'not_found', { type: 'User', id });
    checkExpected(expected, { role: before.role.toUpperCase(), isDisabled: before.isDisabled });
    const change = { role: role ?? before.role, isDisabled: isDisabled ?? before.isDisabled };
    const after = await updateRow(writing.sql, users, id, change);
    if (before.role === 'administrator' && !(await hasAdministrator(writing.sql)))
      throw refusalOf('id', 'last_administrator', {});
    // Letting in ends them too, since 0.1.0 kept the sessions of those whom it locked out.
    const ended = before.isDisabled || after.isDisabled ? await endSessions(writing, id, null) : [];
    writing.log('user.update', [changed('user', before, after), ...ended]);
    return after;
  });
}

export async function createUser(scope: Scope, { name, role, password }: UserInput): Promise<UserRow> {
  const passwordHash = await hashPassword(password, 'input.password');
  return scope.write((writing) => insertUser(writing, { name, role, passwordHash }, 'input.name'));
}

export async function setUserPassword(scope: Scope, id: string, password: string, keepTokens: boolean) {
  const passwordHash = await hashPassword(password, 'password');
  return scope.write((writing) =>
    setPassword(writing, id, passwordHash, { sessionId: scope.actor.sessionId, keepTokens }),
  );
}
