import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { refusalOf } from '../../platform/errors/faults.ts';

const SHORTEST_PASSWORD = 12;
const LONGEST_PASSWORD = 200;
/** One of OWASP's equivalent choices for scrypt, at 32 MiB. A hash names its own, so they can be raised. */
const WORK = { N: 2 ** 15, r: 8, p: 3 };

/** Too long to guess, so a plain SHA-256 is enough to store it by. */
export const newSecret = (prefix: string): string => `${prefix}_${randomBytes(24).toString('hex')}`;

// Normalised, since the same Korean password comes in different code points from different systems.
const derive = (password: string, salt: string, work: typeof WORK): Promise<Buffer> =>
  new Promise((resolve, reject) => {
    const options = { ...work, maxmem: 256 * work.N * work.r };
    scrypt(password.normalize('NFKC'), salt, 32, options, (error, key) => (error ? reject(error) : resolve(key)));
  });

export async function hashPassword(password: string, field: string): Promise<string> {
  const { length } = [...password.normalize('NFKC')];
  if (length < SHORTEST_PASSWORD || length > LONGEST_PASSWORD)
    throw refusalOf(field, 'bad_password', { shortest: SHORTEST_PASSWORD, longest: LONGEST_PASSWORD });
  const salt = randomBytes(16).toString('hex');
  return ['scrypt', WORK.N, WORK.r, WORK.p, salt, (await derive(password, salt, WORK)).toString('hex')].join('$');
}

/** Takes as long without a hash as with one, so that the time does not tell which names have an account. */
export async function isPassword(password: string, stored: string | undefined): Promise<boolean> {
  const [, N = WORK.N, r = WORK.r, p = WORK.p, salt = '', key] = stored?.split('$') ?? [];
  const derived = await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'hex'));
}
