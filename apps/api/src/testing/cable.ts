import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';

const STEPS_IN_A_SECOND = 10;

/** A stream that passes on so many bytes a second. */
const throttle = (bytesPerSecond) =>
  Duplex.from(async function* (pieces) {
    const stepBytes = bytesPerSecond / STEPS_IN_A_SECOND;
    for await (const piece of pieces) {
      for (let from = 0; from < piece.length; from += stepBytes) {
        const step = piece.subarray(from, from + stepBytes);
        await sleep((1000 * step.length) / bytesPerSecond);
        yield step;
      }
    }
  });

/**
 * A loopback proxy to a database, which can go silent without closing a connection, as a pulled cable does.
 * @param bytesPerSecond of each connection, each way, if it is a slow one
 */
export async function cableTo(databaseUrl, bytesPerSecond) {
  const url = new URL(databaseUrl);
  const databasePort = Number(url.port);
  const sockets = [];
  let isPulled = false;
  const proxy = createServer((near) => {
    const far = connect(databasePort, '127.0.0.1');
    for (const socket of [near, far]) sockets.push(socket.on('error', () => undefined));
    if (isPulled) return;
    if (bytesPerSecond) near.pipe(throttle(bytesPerSecond)).pipe(far).pipe(throttle(bytesPerSecond)).pipe(near);
    else near.pipe(far).pipe(near);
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
