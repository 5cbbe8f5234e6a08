// The long form of the property and fuzz tests: npm run fuzz -- [RUNS] [SEED]. The seed is new unless one is given.
import { newSeed, runJest } from './jest.js';

const [runs = '10000', seed = newSeed()] = process.argv.slice(2);
console.log(`${runs} runs of each property, seed ${seed}`);
runJest(['--testTimeout=3600000', 'properties|fuzz'], { PROPERTY_RUNS: runs, PROPERTY_SEED: seed });
