import type { ServeOptions } from '@motorlife/domain';
import { hashPassword, newSecret } from '../features/accounts/secrets.ts';
import { insertUser, resetPasswordOf } from '../features/accounts/users.ts';
import { claimForDemo, markWhole } from '../features/demo/folder.ts';
import { demos } from '../features/demo/operations.ts';
import { Player } from '../features/demo/player.ts';
import { hoursAgo, playStory, STORY_HOURS } from '../features/demo/story.ts';
import type { Role } from '../platform/access/actor.ts';
import { SERVER, write } from '../platform/audit/write.ts';
import type { Platform } from '../platform/runtime/platform.ts';
import { serve } from './serve.ts';
import type { Service } from './serve.ts';

const VISITOR = 'demo';

async function seed(platform: Platform): Promise<void> {
  // Nobody knows this password. The visitor gets a new one at each start.
  const passwordHash = await hashPassword(newSecret('demo'), 'password');
  async function account(name: string, role: Role): Promise<Player> {
    const insert = () =>
      write(platform.database, SERVER, (writing) => insertUser(writing, { name, role, passwordHash }, 'name'));
    return new Player(platform, { id: (await hoursAgo(STORY_HOURS, insert)).id, name, token: null });
  }
  await account(VISITOR, 'administrator');
  const [engineer, approver] = [await account('demo-engineer', 'engineer'), await account('demo-approver', 'approver')];
  await playStory({ platform, engineer, approver });
}

/** A server on demo data, in a folder of its own. Gives a link that signs in. */
export async function serveDemo(options: ServeOptions, services: readonly Service[]) {
  // A shell that is set up for a real server must not send demo data there.
  for (const name of Object.keys(process.env)) if (/^(DATABASE_URL$|MOTORLIFE_S3_)/.test(name)) process.env[name] = '';
  const isNew = await claimForDemo(options.data);
  let password = '';
  const fill: Service = async (platform) => {
    demos.add(platform);
    if (isNew) await seed(platform).then(() => markWhole(options.data));
    ({ password } = await resetPasswordOf(platform.database, VISITOR));
    return async () => undefined;
  };
  const server = await serve(options, [fill, ...services]);
  return { ...server, demoLink: `${server.url}/sign-in#name=${VISITOR}&password=${password}` };
}
