// Runs a TypeScript tool: node tools/scripts/run.js NAME [ARGUMENTS] runs tools/src/NAME/main.ts.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { bundle, ROOT } from './bundle.js';

const [name, ...args] = process.argv.slice(2);
const outfile = join(ROOT, 'node_modules', '.cache', 'motorlife', `${name}.mjs`);
await bundle({ entryPoints: [`tools/src/${name}/main.ts`], outfile, external: ['typescript'] });
const { status } = spawnSync(process.execPath, [outfile, ...args], { cwd: ROOT, stdio: 'inherit' });
process.exitCode = status ?? 1;
