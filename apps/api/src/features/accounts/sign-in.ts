import { sha256 } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import { eq } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import { SERVER, write } from '../../platform/audit/write.ts';
import { lock, type Database } from '../../platform/database/database.ts';
import { insertRow, selectRow } from '../../platform/database/rows.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { normalName } from '../../platform/errors/input-checks.ts';
import { sessions, setupCodes, users, type UserRow } from '../../schema/accounts.ts';
import { changed } from '../../schema/changed.ts';
import { ENVIRONMENT } from './identify.ts';
import { hashPassword, isPassword, newSecret } from './secrets.ts';
import { throttled } from './throttle.ts';
import { hasAdministrator, insertUser, isNamed, setPassword } from './users.ts';

const SESSION_MS = 14 * 24 * 3600_000;

export interface NewSession {
  readonly user: UserRow;
  /** The value of the cookie. Only its hash is stored. */
  readonly secret: string;
  readonly expiresAt: Date;
}

async function startSession(database: Database, user: UserRow): Promise<NewSession> {
  const secret = newSecret('mls');
  const expiresAt = new Date(Date.now() + SESSION_MS);
  await write(database, { id: user.id, name: user.name, token: null }, async ({ sql, log }) => {
    // A new password or a lock-out that came while the password was being checked must not miss this session.
    const current = await selectRow(sql, users, user.id, 'share');
    if (current!.passwordHash !== user.passwordHash || current!.isDisabled) throw refusal('wrong_password', {});
    const session = await insertRow(sql, sessions, { userId: user.id, secretHash: sha256(secret), expiresAt });
    log('session.start', [changed('session', null, session)]);
  });
  return { user, secret, expiresAt };
}

/** @param address the client's, by which guesses are counted */
async function checkPassword(database: Database, address: string, name: string, password: string): Promise<UserRow> {
  const [user] = await database.sql.select().from(users).where(isNamed(name));
  const check = async () => (await isPassword(password, user?.passwordHash)) && !user!.isDisabled;
  const isRight = await throttled(database, { address, account: user?.name ?? normalName(name) }, check);
  if (!isRight) throw refusal('wrong_password', {});
  return user!;
}

export async function signIn(
  { platform }: Scope,
  address: string,
  name: string,
  password: string,
): Promise<NewSession> {
  const user = await checkPassword(platform.database, address, name, password);
  return startSession(platform.database, user);
}

export async function signOut(scope: Scope): Promise<void> {
  await scope.write(async ({ sql, log }) => {
    const ended = await sql
      .delete(sessions)
      .where(eq(sessions.id, scope.actor.sessionId ?? ''))
      .returning();
    for (const session of ended) log('session.end', [changed('session', session, null)]);
  });
}

export async function changePassword(
  scope: Scope,
  address: string,
  current: string,
  next: string,
  keepTokens: boolean,
) {
  if (scope.actor.id === ENVIRONMENT.id) throw refusal('admin_token_has_no_account', {});
  const passwordHash = await hashPassword(next, 'newPassword');
  const { id } = await checkPassword(scope.platform.database, address, scope.actor.name, current);
  return scope.write((writing) =>
    setPassword(writing, id, passwordHash, { sessionId: scope.actor.sessionId, keepTokens }),
  );
}

/** A new one-time code, as long as there is no administrator. Only its hash is kept. */
export async function issueSetupCode(database: Database): Promise<string | null> {
  if (await hasAdministrator(database.sql)) return null;
  const code = newSecret('setup');
  await database.sql.insert(setupCodes).values({ secretHash: sha256(code) });
  return code;
}

export async function createAdministrator(
  scope: Scope,
  code: string,
  name: string,
  password: string,
): Promise<NewSession> {
  const { database } = scope.platform;
  const [known] = await database.sql
    .select()
    .from(setupCodes)
    .where(eq(setupCodes.secretHash, sha256(code.trim())));
  if (!known) throw refusalOf('code', 'wrong_setup_code', {});
  const passwordHash = await hashPassword(password, 'password');
  const user = await write(database, SERVER, async (writing) => {
    await lock(writing, 'accounts');
    if (await hasAdministrator(writing.sql)) throw refusalOf('code', 'wrong_setup_code', {});
    await writing.sql.delete(setupCodes);
    return insertUser(writing, { name, passwordHash, role: 'administrator' }, 'name');
  });
  return startSession(database, user);
}
