// node tools/scripts/run.js upgrade CHECKOUT: has the build in a checkout of 0.1.0 (commit 3eaa534) store a lab, and
// keeps its data folder, backup and bundles in tools/upgrades/0.1.0, for upgrade.test.ts.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { brotliCompressSync, constants } from 'node:zlib';
import { motorlife, TestServer } from '@motorlife/testbed';
import { ACCOUNTS, fillOldLab, FITS, STORED, TOKENS } from './old-lab.ts';

const RELEASE = '0.1.0';
const BUNDLED = ['misread', 'refused', 'contradicted', 'allModes'];

const folder = resolve('tools', 'upgrades', RELEASE);
process.chdir(process.argv[2]!);
const version = (await motorlife(['--version']).ended).stdout.trim();
if (version !== RELEASE) throw new Error(`That checkout's build is ${version}, not ${RELEASE}.`);
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

// With a flag, the server makes its database itself.
const server = await new TestServer({}, ['--threads', '1']).start();
try {
  const lab = await fillOldLab(server);
  for (const name of BUNDLED) {
    const bundle = await server.request(`/fits/${lab.fits[name]}/evidence.zip`);
    writeFileSync(join(folder, `${name}.zip`), Buffer.from(await bundle.arrayBuffer()));
  }
  const answers = await Promise.all([STORED, FITS, ACCOUNTS, TOKENS].map((query) => server.ask(query)));
  const checkpoint = await server.ask('{ auditCheckpoint }');
  writeFileSync(join(folder, 'lab.json'), `${JSON.stringify({ ...lab, checkpoint, answers })}\n`);
  const { exit, stderr } = await motorlife(['backup', join(folder, 'backup.tar'), '--data', server.folder]).ended;
  if (exit !== 0) throw new Error(stderr);
  await server.kill('SIGTERM');
  const archive = execFileSync('tar', ['-cf', '-', '-C', server.folder, '.'], { maxBuffer: Infinity });
  // The long window finds the catalogues that PostgreSQL keeps three times.
  const params = { [constants.BROTLI_PARAM_LGWIN]: 24, [constants.BROTLI_PARAM_QUALITY]: 9 };
  writeFileSync(join(folder, 'data.tar.br'), brotliCompressSync(archive, { params }));
} finally {
  await server.remove();
}
