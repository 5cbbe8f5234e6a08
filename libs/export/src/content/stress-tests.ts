import {
  evenlyChosen,
  valueIn,
  type Result,
  type StressResult,
  type TestedResult,
  type TestResult,
} from '@motorlife/domain';
import { formatCount, formatLife, formatStress } from '@motorlife/messages';
import { carriageLabels, reportLabels } from '@motorlife/messages/labels';
import { paragraph, section, table, withoutBlankColumns, type Section } from './blocks.ts';
import { formatPValue, NOTHING, withUnit } from './numbers.ts';
import { shapeSymbolOf } from './parameters.ts';
import type { Voice } from './voice.ts';

const MOST_ROWS = 16;

/** The level at which the analysis warns of the same tests. */
const SIGNIFICANCE = 0.05;

type Finding = (p: string) => string;

/** The sentence on a test of the model. Null where it could not be made. */
export function findingOf(test: TestResult | null, holds: Finding, fails: Finding): string | null {
  if (test === null) return null;
  return (test.p_value < SIGNIFICANCE ? fails : holds)(formatPValue(test.p_value));
}

export const columnsOf = ({ terms }: StressResult): string[] => [...new Set(terms.map(({ column }) => column))];

const isOnlyCycled = ({ terms }: StressResult, column: string): boolean =>
  terms.every((term) => term.column !== column || term.relation === 'cycling');

/** The least and the most that one unit of bench time stands for, such as "12.3 h = 490 km" or "2.00 to 9.00 h". */
export function worthText({ tests }: StressResult, voice: Voice): string {
  const factors = tests.map(({ acceleration_factor }) => acceleration_factor);
  return voice.inBothUnits((factor) => {
    const ends = [Math.min(...factors), Math.max(...factors)].map((end) => formatLife(end * factor));
    return ends[0] === ends[1] ? ends[0]! : carriageLabels[voice.language].span(ends[0]!, ends[1]!);
  });
}

function notesOn(result: Result, shown: readonly TestedResult[], voice: Voice): string[] {
  const words = carriageLabels[voice.language];
  const stress = result.stress!;
  const symbol = shapeSymbolOf(result);
  const cycled = columnsOf(stress).map((column) => isOnlyCycled(stress, column));
  const notes = [
    shown.length < stress.test_count && words.someTests(shown.length, stress.test_count),
    shown.some(({ is_logged }) => is_logged) && cycled.includes(false) && words.meanLevels,
    cycled.includes(true) && words.mainCycles,
    shown.some(({ unread_hours }) => unread_hours) && words.unreadNote,
    findingOf(
      stress.common_shape,
      (p) => words.sameShape(symbol, p),
      (p) => words.differentShape(symbol, p),
    ),
    findingOf(stress.linearity, words.straight, words.bent),
  ];
  return notes.filter((note) => typeof note === 'string');
}

/** Each test's levels and its time on the bench, with what one unit of that time stands for in the mission. */
export function testsSection(result: Result, voice: Voice): Section {
  const words = carriageLabels[voice.language];
  const stress = result.stress!;
  const columns = columnsOf(stress);
  const shown = evenlyChosen(stress.tests, MOST_ROWS);
  function levelCell({ levels }: TestedResult, column: string): string {
    const text = formatStress(valueIn(levels, column), valueIn(stress.units, column));
    return text !== '' && isOnlyCycled(stress, column) ? `Δ\u00a0${text}` : text;
  }
  const head = [
    reportLabels[voice.language].motor,
    ...columns,
    voice.words.units,
    voice.words.failures,
    words.benchTime,
    words.standsFor(withUnit('1', result.time_unit)),
    words.unread,
  ];
  const areOfMotors = shown.some(({ is_logged }) => is_logged) || shown.every(({ motor }) => motor !== null);
  const rows = shown.map((test) => [
    areOfMotors ? (test.motor ?? NOTHING) : NOTHING,
    ...columns.map((column) => levelCell(test, column) || NOTHING),
    areOfMotors && shown.every(({ sample }) => sample.units === 1) ? NOTHING : formatCount(test.sample.units),
    formatCount(test.sample.failures),
    voice.life(test.time),
    voice.lifeInBoth(test.acceleration_factor),
    test.unread_hours ? withUnit(formatLife(test.unread_hours), 'h') : NOTHING,
  ]);
  const notes = notesOn(result, shown, voice);
  return section(
    words.tests,
    withoutBlankColumns(table(head, rows), [NOTHING]),
    notes.length > 0 && paragraph(...notes),
  );
}
