import { fileURLToPath } from 'node:url';
import compression from 'compression';
import express, { type RequestHandler } from 'express';
import type { Route } from '../../platform/http/route.ts';

/** The build puts the web client and GraphiQL here, apart from the server's own code. */
const PUBLIC_FOLDER = fileURLToPath(new URL('public', import.meta.url));

/** The client's pages, one by one, so that any other path is still refused or not found. */
const PAGES = [
  ...['/', '/sign-in', '/setup', '/import', '/analysis', '/compare', '/planner', '/audit', '/settings', '/designs'],
  ...['/designs/:id', '/missions', '/missions/:id', '/datasets/:id', '/results/:id', '/jobs/:id'],
];

/** Mantine writes its theme in a style element. No script runs that is not one of our files. */
const PAGE_HEADERS = {
  'content-security-policy':
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
};
/** An asset's name holds a hash of its content. */
const ASSET_HEADERS = { 'cache-control': 'public, max-age=31536000, immutable' };
const EXPLORER_HEADERS = {
  'content-security-policy':
    "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'",
  'cache-control': 'no-cache',
};

const files = (headers: object): RequestHandler =>
  express.static(PUBLIC_FOLDER, {
    index: false,
    redirect: false,
    acceptRanges: false,
    setHeaders: (response) => response.set(headers),
  });

const page =
  (name: string, headers: object): RequestHandler =>
  (request, response, next) => {
    if (request.params.file) return next();
    response.set(headers).sendFile(name, { root: PUBLIC_FOLDER, acceptRanges: false });
  };

const route = (path: string, ...handlers: RequestHandler[]): Route => ({
  method: 'get',
  path,
  permission: 'anyone',
  handlers,
});

/** Anyone may fetch these, since they hold no data: both pages sign in like any other client. */
export const clientRoutes = (): Route[] => [
  route('/assets/:file', compression(), files(ASSET_HEADERS)),
  ...PAGES.map((path) => route(path, page('index.html', PAGE_HEADERS))),
  route('/graphiql{/:file}', page('graphiql/graphiql.html', EXPLORER_HEADERS), files(EXPLORER_HEADERS)),
];
