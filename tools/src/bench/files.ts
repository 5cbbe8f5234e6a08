import { closeSync, existsSync, openSync, renameSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom, weibullLife } from '../examples/random.ts';
import { BENCH, sized } from './measure.ts';

const SEED = 7;

/** Makes a simulated file once, and keeps it for later runs. */
export function cached(name: string, write: (path: string) => void): string {
  const path = join(BENCH, name);
  if (existsSync(path)) return path;
  write(`${path}.part`);
  renameSync(`${path}.part`, path);
  return path;
}

const CHANNELS =
  'speed [rpm],coolant [C],winding_1 [C],winding_2 [C],vibration [g],I_U [A],I_V [A],I_W [A],efficiency [%]';
export const ROWS_IN_A_GIGABYTE = 20 * sized(740_000);

/**
 * A 10 Hz log of ten columns, whose last row is too hot. The European one has semicolons, commas and timestamps.
 * Each motor has readings of its own.
 */
export function logFile(rows: number, european: boolean, motor = 0): string {
  return cached(`log-${rows}${european ? '-european' : ''}${motor > 0 ? `-${motor}` : ''}.csv`, (path) => {
    const random = seededRandom(SEED + motor);
    const near = (value: number, spread: number) => (value + (random() - 0.5) * spread).toFixed(2);
    const localised = (text: string) => (european ? text.replaceAll(',', ';').replaceAll('.', ',') : text);
    const readings = (winding: number) =>
      localised(
        [
          near(4000, 20),
          near(65, 3),
          near(winding, 30),
          near(140, 30),
          near(1.5, 1),
          near(200, 9),
          near(200, 9),
          near(200, 9),
          near(94, 2),
        ].join(),
      );
    const pool = Array.from({ length: 100_003 }, () => readings(140));
    const time = (row: number) =>
      european
        ? new Date(1.74e12 + row * 100).toISOString().replace(/(\d+)-(\d+)-(\d+)T(.*)\.(\d)00Z/, '$3.$2.$1 $4,$5;')
        : `${(row / 10).toFixed(1)},`;
    const file = openSync(path, 'w');
    let text = localised(`${european ? 'timestamp' : 'time [s]'},${CHANNELS}\n`);
    for (let row = 0; row < rows - 1; row++) {
      text += `${time(row)}${pool[row % pool.length]}\n`;
      if (text.length < 1e6) continue;
      writeSync(file, text);
      text = '';
    }
    writeSync(file, `${text}${time(rows - 1)}${readings(220)}\n`);
    closeSync(file);
  });
}

/** Lives with β 2.5 and η 8,000 h, in groups of equal size. Unless `complete`, a third are suspended at random. */
export function lifeFile(groups: number, units: number, complete = false): string {
  return cached(`lives-${groups}x${units}${complete ? '-complete' : ''}.csv`, (path) => {
    const random = seededRandom(SEED);

    const rows = Array.from({ length: groups * units }, (_, row) => {
      // The first three of a group run to failure, so that every group has an estimate.
      const runsToFailure = complete || row % units < 3;
      const life = weibullLife(2.5, 8000, random);
      const stop = runsToFailure ? Infinity : weibullLife(2.5, 10_500, random);
      const group = groups > 1 ? `G${Math.floor(row / units)},` : '';
      return `${group}${Math.min(life, stop).toFixed(4)},${life <= stop ? 'failed' : 'suspended'}`;
    });
    writeFileSync(path, `${groups > 1 ? 'group,' : ''}time,status\n${rows.join('\n')}\n`);
  });
}
