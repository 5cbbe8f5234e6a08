// The long form of the property and fuzz tests: npm run fuzz -- [RUNS] [SEED]. The seed is new unless one is given.
import { spawnSync } from 'node:child_process';
import { ROOT } from './bundle.js';

const [runs = '10000', seed = String(Date.now() % 2 ** 31)] = process.argv.slice(2);
console.log(`${runs} runs of each property, seed ${seed}`);
const jest = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning', 'node_modules/jest/bin/jest.js'];
const { status } = spawnSync(process.execPath, [...jest, '--testTimeout=3600000', 'properties|fuzz'], {
  cwd: ROOT,
  env: { ...process.env, PROPERTY_RUNS: runs, PROPERTY_SEED: seed },
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
