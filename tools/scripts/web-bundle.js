import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './bundle.js';
import { keptBundle } from './kept-bundle.js';

const ENTRY = 'apps/web/src/app/main.tsx';

/** The page, with its styles and with every script that the first screen needs, so that they load side by side. */
function pageOf({ outputs }) {
  const entry = Object.keys(outputs).find((path) => outputs[path].entryPoint === ENTRY);
  const needed = new Set([entry]);
  for (const path of needed) {
    for (const one of outputs[path].imports) if (one.kind === 'import-statement') needed.add(one.path);
  }
  const url = (path) => `/assets/${basename(path)}`;
  const tags = [
    `<link rel="stylesheet" href="${url(outputs[entry].cssBundle)}" />`,
    `<script type="module" src="${url(entry)}"></script>`,
    ...[...needed].slice(1).map((path) => `<link rel="modulepreload" href="${url(path)}" />`),
  ];
  return readFileSync(join(ROOT, 'apps/web/index.html'), 'utf8').replace('<!-- bundle -->', tags.join('\n    '));
}

/** The web client: index.html, and files whose names hold their hashes. Pages and Vega are chunks of their own. */
export async function webBundle(common) {
  const { outputFiles, metafile } = await keptBundle('web', {
    ...common,
    outdir: 'dist/public/assets',
    entryPoints: [ENTRY],
    splitting: true,
    jsx: 'automatic',
    charset: 'utf8',
    entryNames: 'web-[name]-[hash]',
    chunkNames: 'web-[name]-[hash]',
    assetNames: 'web-[name]-[hash]',
    loader: { '.woff2': 'file' },
  });
  return {
    outputFiles: [...outputFiles, { path: 'public/index.html', contents: Buffer.from(pageOf(metafile)) }],
    metafile,
  };
}
