import { spawnSync } from 'node:child_process';
import { ROOT } from './bundle.js';

/** A seed that differs from run to run. */
export const newSeed = () => String(Date.now() % 2 ** 31);

/** Runs `npm run jest` with further environment variables, and takes over its exit code. */
export function runJest(args, variables) {
  const options = { cwd: ROOT, env: { ...process.env, ...variables }, stdio: 'inherit' };
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, 'run', 'jest', '--', ...args], options);
  process.exitCode = status ?? 1;
}
