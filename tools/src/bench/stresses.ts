import { writeFileSync } from 'node:fs';
import { STRESS_RELATIONS } from '@motorlife/domain';
import { seededRandom, weibullLife } from '../examples/random.ts';
import { cached, logFile, ROWS_IN_A_GIGABYTE } from './files.ts';
import { motorlife, peakMegabytes, race, seconds, times, type Contender, type Figure } from './measure.ts';

const each = (flag: string, ...values: string[]): string[] => values.flatMap((value) => [flag, value]);
const analyze = (file: string, ...flags: string[]): Contender =>
  motorlife(/"b_lives"/, '--input', file, '--json', ...flags);

const CRITERIA = { mode: 'or', conditions: ['temperature', 'vibration', 'current_imbalance', 'efficiency_drop'] };
const JUDGED = ['--failure-criteria', JSON.stringify(CRITERIA), '--rated-efficiency', '95', '--shape', '2'];
const HEAT = ['--stress', 'winding_1=arrhenius:0.9', '--use', 'winding_1=120'];
/** Two noisy columns that are binned together, and the cycles of a third, which turns at most samples. */
const THREE = [
  ...each('--stress', 'winding_1=arrhenius:0.9', 'speed=power:1', 'winding_2=cycling:2'),
  ...each('--use', 'winding_1=120', 'speed=3000', 'winding_2=60..120/4h'),
];

export function exposureFigures(): Figure[] {
  const fit = (rows: number, flags: readonly string[]) => analyze(logFile(rows, false), ...JUDGED, ...flags);
  const rows = ROWS_IN_A_GIGABYTE;
  const time = race({ plain: fit(rows, []), heat: fit(rows, HEAT), three: fit(rows, THREE) }, 5);
  const large = peakMegabytes(fit(rows, THREE));
  const small = peakMegabytes(fit(rows / 10, THREE));
  const gathering = (what: string, elapsed: number): Figure => ({
    work: `1 GB log, gathering ${what}, against judging alone`,
    measured: `${seconds(elapsed)} against ${seconds(time.plain)}`,
    ratio: times(elapsed / time.plain),
    target: 'at most 2×',
    met: elapsed <= 2 * time.plain,
  });
  return [
    gathering('one stress', time.heat),
    gathering('two stresses and cycles', time.three),
    {
      work: 'Peak memory with those three',
      measured: `${large.toFixed(0)} MB; ${small.toFixed(0)} MB on a tenth`,
      ratio: times(large / small),
      target: 'under 250 MB and 1.2×',
      met: large < 250 && large <= 1.2 * small,
    },
  ];
}

/** 25 units at each of four pairs of temperature and voltage, with β 2.5, 0.9 eV and a power of 3, stopped at 4,000 h. */
function twoStressFile(): string {
  return cached('two-stresses.csv', (path) => {
    const random = seededRandom(7);
    const { covariate } = STRESS_RELATIONS.arrhenius;
    const rows = Array.from({ length: 100 }, (_, unit) => {
      const celsius = unit % 2 === 0 ? 170 : 190;
      const volts = unit % 4 < 2 ? 600 : 800;
      const scale = 5000 * Math.exp(0.9 * (covariate(celsius) - covariate(170))) * (600 / volts) ** 3;
      const life = weibullLife(2.5, scale, random);
      return `${Math.min(life, 4000).toFixed(2)},${life <= 4000 ? 'failed' : 'suspended'},${celsius},${volts}`;
    });
    writeFileSync(path, `hours,status,temperature_c,voltage\n${rows.join('\n')}\n`);
  });
}

export function stressFitFigures(): Figure[] {
  const flags = [
    ...each('--stress', 'temperature_c=arrhenius', 'voltage=power'),
    ...each('--use', 'temperature_c=130', 'voltage=400'),
  ];
  const stressed = { ...analyze(twoStressFile(), ...flags), prints: /"bounds_method": ?"adjusted"/ };
  const time = race({ plain: analyze(twoStressFile()), stressed }, 15);
  return [
    {
      work: 'A fit of two stresses to 100 units, against a plain `analyze`',
      measured: `${seconds(time.stressed)} against ${seconds(time.plain)}`,
      ratio: times(time.stressed / time.plain),
      target: 'under 3×',
      met: time.stressed < 3 * time.plain,
    },
  ];
}
