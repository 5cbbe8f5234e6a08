// The web client: index.html, and files whose names hold their hashes. Pages and Vega are chunks of their own.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../bundle.js';
import { buildProject, FOR_BROWSERS } from './project.js';

const ENTRY = 'apps/web/src/app/main.tsx';
const HASHED_NAME = 'web-[name]-[hash]';

/** The page, with its styles and with every script that the first screen needs, so that they load side by side. */
function pageOf({ outputs }) {
  const entry = Object.keys(outputs).find((path) => outputs[path].entryPoint === ENTRY);
  const needed = new Set([entry]);
  for (const path of needed) {
    for (const imported of outputs[path].imports) if (imported.kind === 'import-statement') needed.add(imported.path);
  }
  const url = (path) => `/assets/${basename(path)}`;
  const tags = [
    `<link rel="stylesheet" href="${url(outputs[entry].cssBundle)}" />`,
    `<script type="module" src="${url(entry)}"></script>`,
    ...[...needed].slice(1).map((path) => `<link rel="modulepreload" href="${url(path)}" />`),
  ];
  return readFileSync(join(ROOT, 'apps/web/index.html'), 'utf8').replace('<!-- bundle -->', tags.join('\n    '));
}

const { folder, metafiles } = await buildProject('apps/web', [
  {
    ...FOR_BROWSERS,
    entryPoints: [ENTRY],
    outdir: 'public/assets',
    splitting: true,
    jsx: 'automatic',
    charset: 'utf8',
    entryNames: HASHED_NAME,
    chunkNames: HASHED_NAME,
    assetNames: HASHED_NAME,
    loader: { '.woff2': 'file' },
  },
]);
writeFileSync(join(folder, 'public/index.html'), pageOf(metafiles[0]));
