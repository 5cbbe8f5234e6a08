import type { IncomingMessage, Server } from 'node:http';
import { InputError, message } from '@motorlife/messages';
import { GraphQLError, validate, type GraphQLSchema } from 'graphql';
import { CloseCode } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { identify, isCrossSite } from '../../features/accounts/identify.ts';
import { mayAct, type Actor } from '../../platform/access/actor.ts';
import { Scope, untilClosed } from '../../platform/access/scope.ts';
import { explain } from '../../platform/errors/faults.ts';
import { contextOf, type Context } from '../../platform/graphql/context.ts';
import { codedError } from '../../platform/graphql/errors.ts';
import { readerOf } from '../../platform/http/reader.ts';
import { log } from '../../platform/process/log.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { excessOf, parseQuery } from './gate.ts';

const MOST_MESSAGE_BYTES = 64 * 1024;
const MOST_OPERATIONS = 50;
/** A WebSocket's close code. */
const TRY_AGAIN_LATER = 1013;

/** A browser cannot set a socket's headers, so a token may come in the first message instead. */
async function callerOf(
  platform: Platform,
  { headers }: IncomingMessage,
  params: Readonly<Record<string, unknown>> | undefined,
): Promise<Actor | null> {
  const authorization = params?.authorization ?? params?.Authorization;
  // Any page may open a socket, and the browser, or a proxy, would lend it the user's headers.
  if (typeof authorization !== 'string' && isCrossSite(headers)) return null;
  try {
    return await identify(platform, typeof authorization === 'string' ? { ...headers, authorization } : headers, false);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Serves graphql-ws at /graphql, under the same permissions and limits as HTTP. Gives the function that stops it. */
export function serveSockets(server: Server, platform: Platform, schema: GraphQLSchema): () => Promise<void> {
  const sockets = new WebSocketServer({ server, path: '/graphql', maxPayload: MOST_MESSAGE_BYTES });
  const closings = new WeakMap<object, AbortSignal>();
  sockets.on('connection', (socket) => closings.set(socket, untilClosed(socket)));
  const handle = useServer(
    {
      async onConnect({ extra, connectionParams }) {
        try {
          return (await callerOf(platform, extra.request, connectionParams)) !== null;
        } catch (error) {
          // Told that it is forbidden, a client would take its token for revoked.
          extra.socket.close(TRY_AGAIN_LATER, explain(error).code);
          return false;
        }
      },
      async onSubscribe({ extra, connectionParams, subscriptions }, _id, { query, operationName, variables }) {
        const reader = readerOf(extra.request);
        const refuse = (why: Parameters<typeof codedError>[0]) => [codedError(why, reader.voice)];
        if (Object.keys(subscriptions).length > MOST_OPERATIONS)
          return refuse(message('too_many_subscriptions', { limit: MOST_OPERATIONS }));
        try {
          // Asked again each time, since a socket outlives a token that is revoked.
          const caller = await callerOf(platform, extra.request, connectionParams);
          if (caller === null) return refuse(message('not_signed_in', {}));
          const document = parseQuery(query);
          const errors = validate(schema, document);
          if (errors.length > 0) return errors;
          const excess = excessOf(schema, platform.limits, document, operationName, variables);
          if (excess) return refuse(excess);
          return {
            schema,
            document,
            operationName,
            variableValues: variables,
            contextValue: contextOf(new Scope(platform, caller, closings.get(extra.socket)), reader, null),
          };
        } catch (error) {
          return error instanceof GraphQLError ? [error] : refuse(explain(error));
        }
      },
      // A subscription outlives a token, a session or a role, whichever server ends them. A closed socket sends nothing.
      async onNext({ extra, connectionParams }, _id, _payload, { contextValue }) {
        try {
          const caller = await callerOf(platform, extra.request, connectionParams);
          const { role } = (contextValue as Context).scope.actor;
          if (caller === null || !mayAct(caller, role)) extra.socket.close(CloseCode.Forbidden, 'Forbidden');
        } catch (error) {
          extra.socket.close(TRY_AGAIN_LATER, explain(error).code);
        }
      },
    },
    sockets,
  );
  // These errors are the client's, such as a message that is too long, and ws closes the socket with the code that says so.
  // graphql-ws would print their stacks.
  sockets.on('connection', (socket) => {
    socket.removeAllListeners('error');
    socket.on('error', (error: NodeJS.ErrnoException) => log.info({ code: error.code }, 'socket_refused'));
  });
  return async () => handle.dispose();
}
