// npm run bench -- [start] [logs] [fits] [exposure] [stresses] [computing] [server] [trail] [scaling] [bucket].
// It prints the table of docs/performance.md, and fails if a target is missed.
import { mkdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { computingFigures } from './computing.ts';
import { fitFigures, startFigures } from './fits.ts';
import { logFigures } from './logs.ts';
import { BENCH, SHARE } from './measure.ts';
import { scalingFigures } from './scaling.ts';
import { serverFigures } from './server.ts';
import { exposureFigures, stressFitFigures } from './stresses.ts';
import { trailFigures } from './trail.ts';

const PARTS = {
  logs: logFigures,
  start: startFigures,
  fits: fitFigures,
  exposure: exposureFigures,
  stresses: stressFitFigures,
  computing: computingFigures,
  server: serverFigures,
  trail: trailFigures,
  scaling: () => scalingFigures('folder'),
  bucket: () => scalingFigures('bucket'),
};
const asked = process.argv.slice(2);
const parts = Object.entries(PARTS).filter(([name]) => asked.length === 0 || asked.includes(name));
if (parts.length < asked.length) throw new Error(`The parts are: ${Object.keys(PARTS).join(', ')}`);

mkdirSync(BENCH, { recursive: true });
console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}\n`);
if (SHARE !== 1) console.log(`A trial with ${SHARE} of the data, whatever the rows say.\n`);
console.log('| Work | Measured | Ratio | Target |\n| --- | --- | --- | --- |');
for (const [, figures] of parts) {
  for await (const { work, measured, ratio, target, met } of figures()) {
    console.log(`| ${work} | ${measured} | ${ratio} | ${target}${met === false ? ' **missed**' : ''} |`);
    if (met === false) process.exitCode = 1;
  }
}
console.log(`\nIt took ${(process.uptime() / 60).toFixed(1)} minutes.`);
