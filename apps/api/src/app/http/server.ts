import { once } from 'node:events';
import { createServer, IncomingMessage, type RequestListener } from 'node:http';
import type { Socket } from 'node:net';

/** A balancer must be the one to end an idle connection, or it may send a request into a closing one. Google's waits 600 s. */
const KEEP_ALIVE_MS = 620_000;
const SILENT_REQUEST_MS = 10 * 60_000;
const DRAIN_MS = 20_000;
const SWEEP_MS = 50;

/**
 * Node hands every request whose `upgrade` is true to the WebSocket server. This makes an offer of another protocol, such
 * as h2c, an ordinary request. Node 20 has no `shouldUpgradeCallback` with which to say so.
 */
class WebSocketOrPlainRequest extends IncomingMessage {
  declare private offersUpgrade: boolean;

  get upgrade(): boolean {
    return this.offersUpgrade && this.headers.upgrade?.toLowerCase() === 'websocket';
  }

  set upgrade(offersUpgrade: boolean) {
    this.offersUpgrade = offersUpgrade;
  }
}

/** A server that is not listening yet. `drain` takes no more connections, and lets the requests that are under way end. */
export function httpServer(app: RequestListener) {
  const server = createServer(
    {
      IncomingMessage: WebSocketOrPlainRequest,
      keepAliveTimeout: KEEP_ALIVE_MS,
      headersTimeout: 60_000,
      // An upload may take hours, so it is silence that ends a request, not its length.
      requestTimeout: 0,
    },
    app,
  ).setTimeout(SILENT_REQUEST_MS);
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
  });

  function closeIdle(): void {
    server.closeIdleConnections();
    // Browsers and balancers connect ahead of need, and Node does not count such a connection as idle.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }
  async function drain(): Promise<void> {
    const closed = once(server.close(), 'close');
    // A connection that is kept alive would go on bringing new requests.
    server.prependListener('request', (_request, response) => response.setHeader('connection', 'close'));
    const sweeping = setInterval(closeIdle, SWEEP_MS);
    const timer = setTimeout(() => sockets.forEach((socket) => socket.destroy()), DRAIN_MS);
    await closed;
    clearTimeout(timer);
    clearInterval(sweeping);
  }
  return { server, drain };
}
