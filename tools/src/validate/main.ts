// Simulates tests of known truth through the public analysis, and writes docs/validation.md. Exits 1 if a goal is
// missed. An argument such as 0.1 runs that share of the tests, and prints the page instead of writing it.
// Words after it keep the studies whose function has one of them in its name. At a share of 1, their parts of the page
// are written anew and the others stay.
import { readFileSync, writeFileSync } from 'node:fs';
import { intervalBounds, knownLimits, knownShape, lowerBounds } from './bounds.ts';
import { compoundFraction, compoundLocation, compoundMixture } from './compounds.ts';
import { entryBounds, exponentialBounds, lognormalBounds, shapeRangeBounds } from './distributions.ts';
import { arrheniusBounds, inspectedModes, systemBounds } from './models.ts';
import { ownModels } from './own-models.ts';
import { pageOf } from './page.ts';
import { comparisons, forecasts, mixedComparisons } from './questions.ts';
import { isMet, type Section } from './section.ts';
import { changingStresses, estimatedStresses, givenStresses } from './stresses.ts';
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
  [lognormalBounds, 3000],
  [exponentialBounds, 3000],
  [compoundLocation, 600],
  [compoundFraction, 1500],
  [compoundMixture, 200],
  [shapeRangeBounds, 2000],
  [entryBounds, 1000],
  [estimatedStresses, 2000],
  [givenStresses, 2000],
  [changingStresses, 400],
  [ownModels, 1000],
];

const [share = '1', ...words] = process.argv.slice(2);
const effort = Number(share);
if (!(effort > 0)) throw new RangeError('The argument is the share of the tests to run, such as 0.1');

const chosen = STUDIES.filter(([{ name }]) => words.length === 0 || words.some((word) => name.includes(word)));
if (chosen.length === 0) throw new RangeError(`The studies are ${STUDIES.map(([{ name }]) => name).join(', ')}`);

const sections = chosen.map(([study, tests]) => {
  const started = process.cpuUsage();
  const section = study(Math.ceil(tests * effort));
  console.error(`${section.title}: ${(process.cpuUsage(started).user / 1e6).toFixed(0)} s of CPU`);
  return section;
});

const isWhole = chosen.length === STUDIES.length;
console.log(pageOf(sections));
if (effort === 1) writeFileSync(PAGE, pageOf(sections, isWhole ? '' : readFileSync(PAGE, 'utf8')));
if (!sections.every(({ goal }) => goal === undefined || isMet(goal))) process.exitCode = 1;
