// Simulates tests of known truth through the public analysis, and writes docs/validation.md. Exits 1 if a goal is
// missed. An argument such as 0.1 runs that share of the tests, and prints the page instead of writing it.
// A word after it keeps the studies whose function has that word in its name.
import { writeFileSync } from 'node:fs';
import { intervalBounds, knownLimits, knownShape, lowerBounds } from './bounds.ts';
import { arrheniusBounds, inspectedModes, systemBounds } from './models.ts';
import { comparisons, forecasts, mixedComparisons } from './questions.ts';
import { isMet, percent, table, type Section } from './section.ts';
import { SHAPES } from './trials.ts';
import { plannedTests, silentFailures, verdictRisks, wrongModels } from './verdicts.ts';

const PAGE = 'docs/validation.md';
const STUDIES: readonly (readonly [(tests: number) => Section, number])[] = [
  [lowerBounds, 4000],
  [knownLimits, 2000],
  [knownShape, 2000],
  [verdictRisks, 4000],
  [plannedTests, 4000],
  [silentFailures, 4000],
  [wrongModels, 1000],
  [comparisons, 3000],
  [mixedComparisons, 500],
  [forecasts, 3000],
  [intervalBounds, 4000],
  [arrheniusBounds, 4000],
  [systemBounds, 2000],
  [inspectedModes, 500],
];

const [share = '1', nameFilter = ''] = process.argv.slice(2);
const effort = Number(share);
if (!(effort > 0)) throw new RangeError('The argument is the share of the tests to run, such as 0.1');

const chosen = STUDIES.filter(([{ name }]) => name.includes(nameFilter));
const isWhole = effort === 1 && chosen.length === STUDIES.length;

const sections = chosen.map(([study, tests]) => {
  const started = performance.now();
  const section = study(Math.ceil(tests * effort));
  console.error(`${section.title}: ${((performance.now() - started) / 1000).toFixed(0)} s`);
  return section;
});
const goals = sections.flatMap(({ goal }) => goal ?? []);
const summary = table(
  ['At 90 % confidence', 'Goal', 'Worst row', 'Met'],
  goals.map((goal) => [
    goal.claim,
    `${goal.side} ${percent(goal.limit)}`,
    percent(goal.worst),
    isMet(goal) ? 'yes' : 'no',
  ]),
);
const page = [
  '# Validation',
  'How often the bounds miss and the verdicts err, measured on simulated tests whose true life is known. `npm run validate` writes this page; its seeds are fixed. The [methods](methods.md) page defines each number, and the unit tests check the estimates against R `survival`.',
  summary,
  `All data here are simulated, from Weibull distributions with β = ${SHAPES.join(', ')}; so the figures say nothing of data that are not Weibull. Every interval is 90 % two-sided. A cell gives the worst of the three shapes, unless its section says otherwise, and so reads a little high. A test with no estimate is refused by the program and is not counted. The standard error of a share near 5 % is 0.3 points at 4000 tests, and 0.7 at 1000.`,
  ...sections.flatMap(({ title, text, header, rows }) => [`## ${title}`, text, table(header, rows)]),
].join('\n\n');

if (isWhole) writeFileSync(PAGE, `${page}\n`);
console.log(isWhole ? `${summary}\n\nWrote ${PAGE}` : page);
if (!goals.every(isMet)) process.exitCode = 1;
