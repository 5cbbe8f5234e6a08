import { mentions, wordsOf } from '../columns/heading.ts';
import { findUnit, isAge } from '../values/units.ts';
import type { Unit } from '../values/units.ts';
import type { Row } from './rows.ts';

/** "Time unit: cycles", "(단위: 분)" */
const LABELLED = /(?:units?|einheit|단위)\s*[:=]+\s*(\p{L}+)\)?$/iu;
/** "All times in minutes", "Life test results (cycles)" */
const IN_TITLE = [
  /\b(?:times?|ages?|life|lives|values|zeit(?:en)?|angaben|werte) (?:are |is |sind )?(?:given )?in (\p{L}+)/iu,
  /[[(](\p{L}{2,})[)\]]$/u,
];

function unitIn({ cells }: Row): Unit | undefined {
  const text = cells.filter(Boolean).join(':');
  // "Sampling interval (ms)" is no unit of the ages.
  const patterns = mentions({ words: wordsOf(text) }, 'notAge') ? [LABELLED] : [LABELLED, ...IN_TITLE];
  return patterns.map((pattern) => findUnit(pattern.exec(text)?.[1] ?? '')).find((unit) => unit && isAge(unit));
}

/** The unit of time that the lines above a table give. */
export const unitStatedIn = (above: readonly Row[]): Unit | undefined => above.map(unitIn).find(Boolean);
