import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { logFile, ROWS_IN_A_GIGABYTE } from './files.ts';
import {
  BENCH,
  motorlife,
  peakMegabytes,
  race,
  seconds,
  speed,
  times,
  type Contender,
  type Figure,
} from './measure.ts';

const PEERS = ['@duckdb/node-api@2.0.0-r.1', 'nodejs-polars@0.24.1'];
const CONDITIONS = ['temperature', 'vibration', 'current_imbalance', 'efficiency_drop'];

function installPeers(): void {
  cpSync('tools/bench-peers', BENCH, { recursive: true });
  if (existsSync(join(BENCH, 'node_modules', 'nodejs-polars'))) return;
  writeFileSync(join(BENCH, 'package.json'), '{ "private": true }');
  const install = ['install', '--prefix', BENCH, '--loglevel=error', ...PEERS];
  execFileSync(process.execPath, [process.env.npm_execpath!, ...install], { stdio: ['ignore', 2, 2] });
}

function judging(rows: number, european: boolean): Contender {
  const criteria = JSON.stringify({ mode: 'or', conditions: CONDITIONS });
  const lastLine = new RegExp(`,failed,.*,${rows + 1},winding_1`);
  const flags = ['--input', logFile(rows, european), '--failure-criteria', criteria, '--rated-efficiency', '95'];
  return motorlife(lastLine, 'records', ...flags);
}

export function logFigures(): Figure[] {
  installPeers();
  const rows = ROWS_IN_A_GIGABYTE;
  const plainFile = logFile(rows, false);
  const europeanFile = logFile(rows, true);
  const peer = (script: string): Contender => ({
    command: [process.execPath, join(BENCH, script), plainFile],
    prints: new RegExp(`^${(rows - 1) / 10} ${(rows - 1) / 10}$`, 'm'),
  });
  const time = race(
    {
      plain: judging(rows, false),
      duckdb: peer('duckdb.mjs'),
      polars: peer('polars.mjs'),
      european: judging(rows, true),
    },
    5,
  );
  const large = peakMegabytes(judging(rows, false));
  const small = peakMegabytes(judging(rows / 10, false));

  const timeAndSpeed = (file: string, elapsed: number) =>
    `${seconds(elapsed)} (${speed(statSync(file).size, elapsed)})`;

  const duckdb = time.duckdb / time.plain;
  const polars = time.polars / time.plain;
  const european = time.plain / time.european;
  return [
    {
      work: '1 GB log, beside DuckDB',
      measured: `${timeAndSpeed(plainFile, time.plain)}; DuckDB ${seconds(time.duckdb)}`,
      ratio: `${times(duckdb)} its speed`,
      target: '1.25×',
      met: duckdb >= 1.25,
    },
    {
      work: '1 GB log, beside Polars',
      measured: `Polars ${seconds(time.polars)}`,
      ratio: `${times(polars)} its speed`,
      target: 'aim: over 1×',
      met: null,
    },
    {
      work: 'Peak memory on it',
      measured: `${large.toFixed(0)} MB; ${small.toFixed(0)} MB on a tenth`,
      ratio: times(large / small),
      target: 'under 250 MB and 1.2×',
      met: large < 250 && large <= 1.2 * small,
    },
    {
      work: 'With semicolons, decimal commas and timestamps',
      measured: timeAndSpeed(europeanFile, time.european),
      ratio: `${times(european)} the plain rows a second`,
      target: '0.5× (aim: 1×)',
      met: european >= 0.5,
    },
  ];
}
