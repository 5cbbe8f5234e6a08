import { pipeline } from 'node:stream/promises';
import type { RequestHandler } from 'express';
import { filtersOf, readerOf } from '../../platform/http/reader.ts';
import { scopeOf, type Route } from '../../platform/http/route.ts';
import { fitsCsv } from './fits-csv.ts';
import { approvedReport, askedFit, exportedFile } from './service.ts';

const PAGE_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'";

const fitFile: RequestHandler = async (request, response) => {
  const scope = scopeOf(response);
  const name = String(request.params.file);
  const { fit, language } = await askedFit(scope, String(request.params.id), request.query.language);
  const { audience } = readerOf(request).voice;
  const pieces = await exportedFile(scope, fit, name, { language, audience });
  if (/\.(html|svg)$/.test(name)) response.type(name).set('content-security-policy', PAGE_POLICY);
  else response.attachment(name);
  await pipeline(pieces, response);
};

const reviewReport: RequestHandler = async (request, response) => {
  const report = await approvedReport(scopeOf(response), String(request.params.id), request.query.language);
  response.type('html').set('content-security-policy', PAGE_POLICY).end(report);
};

const fitsTable: RequestHandler = async (request, response) => {
  const chunks = fitsCsv(scopeOf(response), filtersOf(request.query));
  await pipeline(chunks, response.attachment('fits.csv'));
};

export const EXPORT_ROUTES: readonly Route[] = [
  { method: 'get', path: '/fits.csv', permission: 'viewer', handlers: [fitsTable] },
  { method: 'get', path: '/fits/:id/:file', permission: 'viewer', handlers: [fitFile] },
  { method: 'get', path: '/reviews/:id/report.html', permission: 'viewer', handlers: [reviewReport] },
];
