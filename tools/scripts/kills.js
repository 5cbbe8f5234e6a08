// Runs the test that kills the server at length: node tools/scripts/kills.js [KILLS] [SEED]
import { spawnSync } from 'node:child_process';
import { ROOT } from './bundle.js';

const [KILLS = '200', KILLS_SEED = String(Date.now() % 2 ** 31)] = process.argv.slice(2);
const args = [process.env.npm_execpath, 'run', 'jest', '--', '--verbose', 'apps/api/src/app/kills.test.ts'];
const env = { ...process.env, KILLS, KILLS_SEED };
process.exitCode = spawnSync(process.execPath, args, { cwd: ROOT, env, stdio: 'inherit' }).status ?? 1;
