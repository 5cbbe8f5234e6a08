import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const CREATE = "await (await (await import('@electric-sql/pglite')).PGlite.create(process.argv[1])).close()";

/** Gives a data folder the empty embedded database that a first start would take some seconds to make. */
export async function copyEmptyDatabase(dataFolder: string): Promise<void> {
  const manifest = readFileSync('node_modules/@electric-sql/pglite/package.json', 'utf8');
  const kept = join(
    'node_modules',
    '.cache',
    'motorlife',
    `pglite-${(JSON.parse(manifest) as { version: string }).version}`,
  );
  if (!existsSync(kept)) {
    const draft = `${kept}.${process.pid}`;
    mkdirSync(dirname(kept), { recursive: true });
    await promisify(execFile)(process.execPath, ['--input-type=module', '-e', CREATE, draft]);
    // Another test may have made it meanwhile.
    if (existsSync(kept)) rmSync(draft, { recursive: true });
    else renameSync(draft, kept);
  }
  cpSync(kept, join(dataFolder, 'database'), { recursive: true });
}
