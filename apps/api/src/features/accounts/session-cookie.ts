import type { IncomingHttpHeaders } from 'node:http';
import { parse } from 'cookie';

const PREFIX = 'motorlife_session';

/**
 * A browser sends a host's cookies to all its ports, so two servers there would overwrite each other's unless the name
 * has the port. `Origin` has the port that the browser sees, even behind a proxy that rewrites `Host`.
 */
export function sessionCookieName({ origin, host = '' }: IncomingHttpHeaders): string {
  const port = /:(\d+)$/.exec(origin ?? host)?.[1];
  return port ? `${PREFIX}_${port}` : PREFIX;
}

/** The secrets in the cookies of every port. A download has no `Origin`, and servers of one database share sessions. */
export const sessionSecrets = ({ cookie = '' }: IncomingHttpHeaders): string[] =>
  Object.entries(parse(cookie)).flatMap(([name, secret]) => (name.startsWith(PREFIX) && secret ? secret : []));
