import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const CREATE = "await (await (await import('@electric-sql/pglite')).PGlite.create(process.argv[1])).close()";

/** Gives a data folder a cached empty embedded database, which a first start would take some seconds to make. */
export async function copyEmptyDatabase(dataFolder: string): Promise<void> {
  const manifest = readFileSync('node_modules/@electric-sql/pglite/package.json', 'utf8');
  const { version } = JSON.parse(manifest) as { version: string };
  const template = `node_modules/.cache/motorlife/pglite-${version}`;
  if (!existsSync(template)) {
    const draft = `${template}.${process.pid}`;
    mkdirSync(dirname(template), { recursive: true });
    await promisify(execFile)(process.execPath, ['--input-type=module', '-e', CREATE, draft]);
    // Another test may have made it meanwhile.
    if (existsSync(template)) rmSync(draft, { recursive: true });
    else renameSync(draft, template);
  }
  cpSync(template, join(dataFolder, 'database'), { recursive: true });
}
