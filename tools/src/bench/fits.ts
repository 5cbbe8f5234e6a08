import { spawnSync } from 'node:child_process';
import { lifeFile } from './files.ts';
import { motorlife, race, seconds, sized, times, type Contender, type Figure } from './measure.ts';

const fit = (file: string, ...flags: string[]): Contender => motorlife(/B10 Life|"b_lives"/, '--input', file, ...flags);

export function startFigures(): Figure[] {
  const bare = { command: [process.execPath, '-e', '0'], prints: /^$/ };
  const time = race({ ours: fit(lifeFile(1, 30)), bare }, 31);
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

/** So many that the start-up, which is taken off, is a small part of the time on both sides. */
const REFITS = sized(1_000_000);
const R_REFITS = sized(10_000);

const microseconds = (value: number): string => `${(value * 1e6).toFixed(1)} µs`;

export function fitFigures(): Figure[] {
  if (spawnSync('Rscript', ['-e', 'library(survival)']).status !== 0) {
    throw new Error('These benchmarks need R with the survival package. On Debian: apt-get install r-cran-survival');
  }
  const survreg = (...args: string[]): Contender => ({
    command: ['Rscript', 'tools/bench-peers/survreg.R', ...args],
    prints: /B10/,
  });
  const complete = lifeFile(1, 30, true);
  const small = lifeFile(1, 30);
  const large = lifeFile(1, sized(1_000_000));
  const grouped = lifeFile(sized(3000), 12);
  const time = race(
    {
      refits: fit(small, '--monte-carlo', '--iterations', String(REFITS)),
      refitsInR: survreg('refits', small, String(R_REFITS)),
      complete: fit(complete, '--monte-carlo', '--iterations', String(REFITS)),
      completeInR: survreg('refits', complete, String(R_REFITS)),
      start: fit(small),
      startOfR: survreg('table', small),
      table: fit(large),
      tableInR: survreg('table', large),
      groups: fit(grouped, '--by', 'group', '--json'),
      groupsInR: survreg('groups', grouped),
    },
    3,
  );

  const againstR = (work: string, ours: number, theirs: number, least: number, show = seconds): Figure => ({
    work,
    measured: `${show(ours)}; survreg ${show(theirs)}`,
    ratio: `${times(theirs / ours)} its speed`,
    target: `${least}×`,
    met: theirs / ours >= least,
  });
  // A refit's time is what the refits add to a plain fit of the same table, on both sides.
  function refits(sample: string, ours: number, theirs: number): Figure {
    const refit = (ours - time.start) / REFITS;
    const refitInR = (theirs - time.startOfR) / R_REFITS;
    return againstR(`A Monte Carlo refit of 30 units, ${sample}`, refit, refitInR, 100, microseconds);
  }
  return [
    refits('all failed', time.complete, time.completeInR),
    refits('a third suspended at random', time.refits, time.refitsInR),
    againstR('A million-row table, from file to result', time.table, time.tableInR, 5),
    againstR('3,000 groups of 12 with `--by`', time.groups, time.groupsInR, 1),
  ];
}
