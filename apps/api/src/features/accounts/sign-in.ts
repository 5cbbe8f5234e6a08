import { sha256 } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import { eq } from 'drizzle-orm';
import { SERVER, write } from '../../platform/audit/write.ts';
import { lock } from '../../platform/database/database.ts';
import type { Database } from '../../platform/database/database.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { normalName } from '../../platform/errors/input-checks.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { sessions, setupCodes, users } from '../../schema/accounts.ts';
import type { UserRow } from '../../schema/accounts.ts';
import { changed } from '../../schema/changed.ts';
import { SESSION_COOKIE } from './identify.ts';
import { hashPassword, isPassword, newSecret } from './secrets.ts';
import { throttled } from './throttle.ts';
import { hasAdministrator, insertUser, isNamed, setPassword } from './users.ts';

const SESSION_MS = 14 * 24 * 3600_000;

const cookieOptions = ({ http }: Context) =>
  ({ httpOnly: true, sameSite: 'lax', secure: http!.request.secure }) as const;
const triedBy = ({ http }: Context, account: string) => ({ address: http!.request.ip ?? '', account });

async function startSession(context: Context, { id, name, passwordHash }: UserRow): Promise<void> {
  const [secret, expiresAt] = [newSecret('mls'), new Date(Date.now() + SESSION_MS)];
  await write(context.platform.database, { id, name, token: null }, async ({ sql, log }) => {
    // A password that was changed while it was being checked must not open a session that the change missed.
    const [user] = await sql.select().from(users).where(eq(users.id, id)).for('share');
    if (user!.passwordHash !== passwordHash) throw refusal('wrong_password', {});
    const [session] = await sql
      .insert(sessions)
      .values({ userId: id, secretHash: sha256(secret), expiresAt })
      .returning();
    log('session.start', [changed('session', null, session!)]);
  });
  context.http!.response.cookie(SESSION_COOKIE, secret, { ...cookieOptions(context), expires: expiresAt });
}

async function checkPassword(context: Context, name: string, password: string): Promise<UserRow> {
  const { database } = context.platform;
  const [user] = await database.sql.select().from(users).where(isNamed(name));
  const check = async () => (await isPassword(password, user?.passwordHash)) && !user!.isDisabled;
  if (!(await throttled(database, triedBy(context, user?.name ?? normalName(name)), check)))
    throw refusal('wrong_password', {});
  return user!;
}

export async function signIn(context: Context, name: string, password: string): Promise<UserRow> {
  const user = await checkPassword(context, name, password);
  await startSession(context, user);
  return user;
}

export async function signOut(context: Context): Promise<void> {
  await context.write(async ({ sql, log }) => {
    const ended = await sql
      .delete(sessions)
      .where(eq(sessions.id, context.actor.sessionId ?? ''))
      .returning();
    log(
      'session.end',
      ended.map((session) => changed('session', session, null)),
    );
  });
  context.http!.response.clearCookie(SESSION_COOKIE, cookieOptions(context));
}

export async function changePassword(context: Context, current: string, next: string, keepTokens: boolean) {
  const passwordHash = await hashPassword(next, 'newPassword');
  const { id } = await checkPassword(context, context.actor.name, current);
  return context.write((writing) =>
    setPassword(writing, id, passwordHash, { sessionId: context.actor.sessionId, keepTokens }),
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
  context: Context,
  code: string,
  name: string,
  password: string,
): Promise<UserRow> {
  const { database } = context.platform;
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
  await startSession(context, user);
  return user;
}
