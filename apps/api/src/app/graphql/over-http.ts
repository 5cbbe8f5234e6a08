import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import * as disabled from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import { message, refusal } from '@motorlife/messages';
import express, { type RequestHandler } from 'express';
import { Kind, OperationTypeNode, type GraphQLSchema } from 'graphql';
import { contextOf, type Context } from '../../platform/graphql/context.ts';
import { codedError } from '../../platform/graphql/errors.ts';
import { readerOf } from '../../platform/http/reader.ts';
import { noteRequest } from '../../platform/http/requests.ts';
import { scopeOf } from '../../platform/http/route.ts';
import { MOST_QUERY_TOKENS } from '../../platform/process/limits.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { excessOf, isOpenToAnyone } from './gate.ts';

const MOST_ANONYMOUS_BYTES = 16 * 1024;

/** The handlers of /graphql. */
export async function graphqlHandlers(platform: Platform, schema: GraphQLSchema): Promise<RequestHandler[]> {
  const limitsAndLog: ApolloServerPlugin<Context> = {
    requestDidStart: async () => ({
      async didResolveOperation({ document, operation, request, contextValue }) {
        const refused =
          operation?.operation === OperationTypeNode.SUBSCRIPTION
            ? message('subscription_needs_socket', {})
            : excessOf(schema, platform.limits, document, request.operationName, request.variables);
        if (refused) throw codedError(refused, contextValue.voice, { http: { status: 400 } });
      },
      async willSendResponse({ operation, errors, contextValue }) {
        // Names from the schema alone: all else in a request, and the text of an error, may hold a password.
        const known = (operation && schema.getRootType(operation.operation)?.getFields()) ?? {};
        const names = operation?.selectionSet.selections.flatMap((selection) =>
          selection.kind === Kind.FIELD ? selection.name.value : [],
        );
        const fields = [...new Set(names)].filter((name) => name in known);
        noteRequest(contextValue.http!.response, { fields, code: errors?.[0]?.extensions.code });
      },
    }),
  };
  const apollo = new ApolloServer<Context>({
    schema,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    // `identify` guards cookies itself. Apollo's guard would also refuse a plain GET with a token.
    csrfPrevention: false,
    parseOptions: { maxTokens: MOST_QUERY_TOKENS },
    plugins: [
      limitsAndLog,
      // Whatever the environment holds, nothing is sent to Apollo or loaded from it.
      disabled.ApolloServerPluginLandingPageDisabled(),
      disabled.ApolloServerPluginUsageReportingDisabled(),
      disabled.ApolloServerPluginSchemaReportingDisabled(),
      disabled.ApolloServerPluginCacheControlDisabled(),
    ],
  });
  await apollo.start();

  const parseBody = express.json({ limit: platform.limits.bodyBytes });
  const parseSmallBody = express.json({ limit: MOST_ANONYMOUS_BYTES });
  const admit: RequestHandler = (request, response, next) => {
    const isAnonymous = scopeOf(response).caller === null;
    const parse = isAnonymous ? parseSmallBody : parseBody;
    parse(request, response, (error?: unknown) => {
      request.body ??= {};
      const query: unknown = request.method === 'POST' ? request.body.query : request.query.query;
      next(isAnonymous && !isOpenToAnyone(schema, query) ? refusal('not_signed_in', {}) : error);
    });
  };
  const context = async ({ req, res }: { req: express.Request; res: express.Response }) =>
    contextOf(scopeOf(res), readerOf(req), { request: req, response: res });
  return [admit, expressMiddleware(apollo, { context })];
}
