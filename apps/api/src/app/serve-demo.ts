import type { ServeOptions } from '@motorlife/domain';
import { hashPassword, newSecret } from '../features/accounts/secrets.ts';
import { insertUser, resetPasswordOf } from '../features/accounts/users.ts';
import { claimForDemo, markWhole } from '../features/demo/folder.ts';
import { demos } from '../features/demo/resolver.ts';
import { hoursAgo } from '../features/demo/stage.ts';
import { playStory, STORY_HOURS } from '../features/demo/story.ts';
import type { Role } from '../platform/access/actor.ts';
import { Scope } from '../platform/access/scope.ts';
import { SERVER, write } from '../platform/audit/write.ts';
import type { Companion, Platform } from '../platform/runtime/platform.ts';
import { serve } from './serve.ts';

const VISITOR = 'demo';

async function seed(platform: Platform): Promise<void> {
  // Nobody knows this password. The visitor gets a new one at each start.
  const passwordHash = await hashPassword(newSecret('demo'), 'password');
  async function account(name: string, role: Role): Promise<Scope> {
    const insert = () =>
      write(platform.database, SERVER, (writing) => insertUser(writing, { name, role, passwordHash }, 'name'));
    const { id } = await hoursAgo(STORY_HOURS, insert);
    return new Scope(platform, { id, name, role, token: null, isReadOnly: false, sessionId: null });
  }
  await account(VISITOR, 'administrator');
  const engineer = await account('demo-engineer', 'engineer');
  const approver = await account('demo-approver', 'approver');
  await playStory({ engineer, approver });
}

/** A server on demo data, in a folder of its own. Gives a link that signs in. */
export async function serveDemo(options: ServeOptions, companions: readonly Companion[]) {
  // A shell that is set up for a real server must not send demo data there.
  for (const name of Object.keys(process.env)) if (/^(DATABASE_URL$|MOTORLIFE_S3_)/.test(name)) process.env[name] = '';
  const isNew = await claimForDemo(options.data);
  let password = '';
  const fill: Companion = async (platform) => {
    demos.add(platform);
    if (isNew) await seed(platform).then(() => markWhole(options.data));
    ({ password } = await resetPasswordOf(platform.database, VISITOR));
    return async () => undefined;
  };
  const server = await serve(options, [fill, ...companions]);
  return { ...server, demoLink: `${server.url}/sign-in#name=${VISITOR}&password=${password}` };
}
