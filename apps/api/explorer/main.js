// GraphiQL, as /graphiql serves it. Everything that it loads comes from the same server.
import { createGraphiQLFetcher } from '@graphiql/toolkit';
import { GraphiQL } from 'graphiql';
import 'graphiql/style.css';
import { createClient } from 'graphql-ws';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const { document, location, Worker } = globalThis;
const WELCOME = `# Sign in with this mutation, then reload the page to load the schema.
mutation {
  signIn(name: "", password: "") {
    userErrors { message }
  }
}
`;

globalThis.MonacoEnvironment = {
  getWorker: (_id, label) =>
    new Worker(`/graphiql/graphiql-${['json', 'graphql'].includes(label) ? label : 'editor'}.js`, { type: 'module' }),
};
const wsClient = createClient({ url: `${location.origin.replace('http', 'ws')}/graphql` });
const fetcher = createGraphiQLFetcher({ url: '/graphql', wsClient, enableIncrementalDelivery: false });
createRoot(document.querySelector('main')).render(createElement(GraphiQL, { fetcher, defaultQuery: WELCOME }));
