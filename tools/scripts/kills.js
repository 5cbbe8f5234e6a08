// The long form of the test that kills the server: npm run kills -- [KILLS] [SEED]. The seed is new unless one is given.
import { newSeed, runJest } from './jest.js';

const [kills = '200', seed = newSeed()] = process.argv.slice(2);
runJest(['--verbose', 'apps/api/src/app/kills.test.ts'], { KILLS: kills, KILLS_SEED: seed });
