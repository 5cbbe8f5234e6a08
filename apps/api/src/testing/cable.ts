import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A loopback proxy to a database, which can go silent without closing a connection, as a pulled cable does. */
export async function cableTo(databaseUrl) {
  const url = new URL(databaseUrl);
  const databasePort = Number(url.port);
  const sockets = [];
  let isPulled = false;
  const proxy = createServer((near) => {
    const far = connect(databasePort, '127.0.0.1');
    for (const socket of [near, far]) sockets.push(socket.on('error', () => undefined));
    if (!isPulled) near.pipe(far).pipe(near);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  url.port = proxy.address().port;
  /** Silences the connections that there are, for good, as a firewall that forgets them does. */
  const forget = () => sockets.forEach((socket) => socket.unpipe());
  return {
    url: url.href,
    forget,
    pull() {
      isPulled = true;
      forget();
    },
    plugIn() {
      isPulled = false;
    },
    close() {
      proxy.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
