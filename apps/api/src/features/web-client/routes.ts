import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Request, RequestHandler, Response } from 'express';
import type { Route } from '../../platform/http/route.ts';

/** The client's pages, one by one, so that any other path is still refused or not found. */
const PAGES = [
  ...['/', '/sign-in', '/setup', '/import', '/analysis', '/compare', '/planner', '/audit', '/settings', '/designs'],
  ...['/designs/:id', '/datasets/:id', '/results/:id', '/jobs/:id'],
];
/** The build puts a hash of its content in each of these names. */
const ASSET = /^web-[\w-]+\.(js|css|woff2)$/;
/** Mantine writes its theme in a style element. No script runs that is not one of our files. */
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

const built = (name: string): Promise<Buffer> => readFile(new URL(name, import.meta.url));
const packed = new Map<string, Buffer>();

async function sendAsset(name: string, bytes: Buffer, request: Request, response: Response): Promise<void> {
  response.type(name).vary('accept-encoding').set('cache-control', 'public, max-age=31536000, immutable');
  if (name.endsWith('.woff2') || !request.acceptsEncodings('gzip')) return void response.send(bytes);
  if (!packed.has(name)) packed.set(name, await promisify(gzip)(bytes));
  response.set('content-encoding', 'gzip').send(packed.get(name));
}

const asset: RequestHandler = async (request, response, next) => {
  const name = String(request.params.file);
  const bytes = ASSET.test(name) && (await built(name).catch(() => null));
  return bytes ? sendAsset(name, bytes, request, response) : next();
};

const page: RequestHandler = async (_request, response) => {
  response.set('content-security-policy', POLICY).type('html');
  response.send(await built('web.html'));
};

/** They hold no data: the client signs in like any other. */
export const webRoutes = (): Route[] => [
  { method: 'get', path: '/assets/:file', permission: 'anyone', handlers: [asset] },
  ...PAGES.map((path): Route => ({ method: 'get', path, permission: 'anyone', handlers: [page] })),
];
