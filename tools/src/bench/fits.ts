import { spawnSync } from 'node:child_process';
import { lifeFile } from './files.ts';
import { motorlife, race, seconds, times } from './measure.ts';
import type { Contender, Figure } from './measure.ts';

const fit = (file: string, ...flags: string[]): Contender => motorlife(/B10 Life|"b_lives"/, '--input', file, ...flags);

export function startFigures(): Figure[] {
  const time = race({ ours: fit(lifeFile(1, 30)), bare: { command: [process.execPath, '-e', '0'], prints: /^$/ } }, 31);
  const ratio = time.ours / time.bare;
  const measured = `${seconds(time.ours)}; \`node -e 0\` ${seconds(time.bare)}`;
  return [
    {
      work: '`analyze` on 30 rows',
      measured,
      ratio: `${times(ratio)} its time`,
      target: 'at most 5× (aim: 3×)',
      met: ratio <= 5,
    },
  ];
}

const [REFITS, R_REFITS] = [100_000, 10_000];

export function fitFigures(): Figure[] {
  if (spawnSync('Rscript', ['-e', 'library(survival)']).status !== 0) {
    throw new Error('These benchmarks need R with the survival package. On Debian: apt-get install r-cran-survival');
  }
  const survreg = (...args: string[]): Contender => ({
    command: ['Rscript', 'tools/bench-peers/survreg.R', ...args],
    prints: /B10/,
  });
  const [small, large, grouped] = [lifeFile(1, 30), lifeFile(1, 1_000_000), lifeFile(3000, 12)];
  const time = race(
    {
      refits: fit(small, '--monte-carlo', '--iterations', String(REFITS)),
      refitsInR: survreg('refits', small, String(R_REFITS)),
      startOfR: survreg('table', small),
      table: fit(large),
      tableInR: survreg('table', large),
      groups: fit(grouped, '--by', 'group', '--json'),
      groupsInR: survreg('groups', grouped),
    },
    3,
  );
  // R's start-up is taken off its time and ours is left in, since it does a tenth of the refits.
  const [each, eachInR] = [time.refits / REFITS, (time.refitsInR - time.startOfR) / R_REFITS];
  const beside = (work: string, ours: number, theirs: number, least: number, show = seconds): Figure => ({
    work,
    measured: `${show(ours)}; survreg ${show(theirs)}`,
    ratio: `${times(theirs / ours)} its speed`,
    target: `${least}×`,
    met: theirs / ours >= least,
  });
  return [
    beside(
      '100,000 Monte Carlo refits of 30 units, each',
      each,
      eachInR,
      100,
      (value) => `${(value * 1e6).toFixed(1)} µs`,
    ),
    beside('A million-row table, from file to result', time.table, time.tableInR, 5),
    beside('3,000 groups of 12 with `--by`', time.groups, time.groupsInR, 1),
  ];
}
