import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

/** Bundles TypeScript entry points with all that they import, so that the package needs no dependencies to run. */
export function bundle(options) {
  return build({
    absWorkingDir: ROOT,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20.19',
    logLevel: 'warning',
    define: { MOTORLIFE_VERSION: JSON.stringify(version) },
    // CommonJS packages use `require` and `__dirname`, which an ES module lacks.
    banner: {
      js: "import{createRequire as requireFrom}from'node:module';const require=requireFrom(import.meta.url);var __dirname=import.meta.dirname;",
    },
    ...options,
  });
}
