// GraphiQL, as /graphiql serves it. Everything that it loads comes from the same server.
import { createGraphiQLFetcher } from '@graphiql/toolkit';
import { GraphiQL, HISTORY_PLUGIN, QUERY_BUILDER_PLUGIN } from 'graphiql';
import 'graphiql/style.css';
import { createClient } from 'graphql-ws';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const { document, fetch, location, Worker } = globalThis;
const WELCOME = `# Sign in with this mutation, and the schema loads.
# Nothing typed here is kept once the page is closed or reloaded.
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

// Queries hold passwords, so they and their history stay out of the browser's own storage.
const kept = new Map();
const storage = {
  getItem: (key) => kept.get(key) ?? null,
  setItem: (key, value) => void kept.set(key, value),
  removeItem: (key) => void kept.delete(key),
  clear: () => kept.clear(),
  get length() {
    return kept.size;
  },
};

// The plugin for collections is left out, since it saves to localStorage whatever `storage` is.
const plugins = [HISTORY_PLUGIN, QUERY_BUILDER_PLUGIN];

const wsClient = createClient({ url: `${location.origin.replace('http', 'ws')}/graphql` });
const root = createRoot(document.querySelector('main'));

async function isSignedIn() {
  const headers = { 'content-type': 'application/json' };
  return (await fetch('/graphql', { method: 'POST', headers, body: JSON.stringify({ query: '{ __typename }' }) })).ok;
}

/** After a wrong password the schema is not asked for, since that refusal would take the place of the answer. */
async function send(url, request) {
  const response = await fetch(url, request);
  if (/\b(signIn|administratorCreate)\b/.test(request.body) && (await isSignedIn())) render();
  return response;
}

/** GraphiQL loads the schema whenever it is given a new fetcher. */
function render() {
  const fetcher = createGraphiQLFetcher({ url: '/graphql', fetch: send, wsClient, enableIncrementalDelivery: false });
  root.render(createElement(GraphiQL, { fetcher, storage, plugins, defaultQuery: WELCOME }));
}
render();
