import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, ROOT } from '../bundle.js';

/** In a project's dist/: the list of the files that went into its bundles, from which the notices are made. */
export const INPUT_LIST = 'inputs.json';

export const FOR_BROWSERS = { platform: 'browser', target: 'es2022', banner: {}, minify: true };

/**
 * Makes a project's dist/ anew, with each file in the place that it has in the package's.
 * @param bundles esbuild's options for each, with `outdir` relative to that folder
 * @returns the folder, and esbuild's metafile for each bundle
 */
export async function buildProject(project, bundles) {
  const folder = join(ROOT, project, 'dist');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const common = { metafile: true, minifyWhitespace: true, minifySyntax: true, legalComments: 'none' };
  const builds = await Promise.all(
    bundles.map(({ outdir = '.', ...options }) => bundle({ ...common, ...options, outdir: join(folder, outdir) })),
  );
  const metafiles = builds.map(({ metafile }) => metafile);
  writeFileSync(join(folder, INPUT_LIST), JSON.stringify(metafiles.flatMap(({ inputs }) => Object.keys(inputs))));
  return { folder, metafiles };
}
