import { mentions, wordsOf } from '../../../headings/heading.ts';
import type { Row } from '../../../rows/layout.ts';
import { ageUnit, findUnit, isAge } from '../../../values/units.ts';
import type { Unit } from '../../../values/units.ts';

const UNIT = String.raw`(?:(?<multiple>thousand|million)s? (?:of )?)?(?<name>\p{L}+?)(?: ?단위)?`;
/** What a title calls the ages, or the table of them. */
const AGES = String.raw`(?:\b(?:times?|ages?|life|lives|lifetimes?|failure|values|results?|data|test|zeit(?:en)?|angaben|werte|lebensdauer)|시간|수명|결과|시험|데이터)`;
const pattern = (source: string): RegExp => new RegExp(source, 'iu');

/** "Time unit: cycles", "(단위: 분)" */
const LABELLED = pattern(String.raw`(?:units?|einheit|단위)\s*[:=]+\s*${UNIT}\)?$`);
/** In "Test time (days): 90" and "Duration 90 (days)", the unit is that of the 90. */
const inBrackets = (before: string, unit: string): RegExp =>
  pattern(String.raw`${before}[[(](?<!\d\s*.)(?![a-z][)\]])(?:in )?${unit}[)\]](?![\s:=]*[\d.,]+(?::|$))`);
const IN_TITLE = [
  // "All times in minutes", and not "Test data in months 1-6" or "Test in second chamber"
  pattern(String.raw`${AGES} (?:are |is |sind )?(?:given )?in (?!second\b)${UNIT}(?!\p{L}| ?\d)`),
  // "Time to failure [min]". After other words, a short text in brackets may be a name or a variant.
  inBrackets(String.raw`${AGES}\s*`, UNIT),
  // "Thermal shock (cycles)"
  inBrackets('', String.raw`(?=km|\p{L}{4}|[가-힣])${UNIT}`),
];

function unitMatched(match: RegExpExecArray | null): Unit | undefined {
  const { multiple, name = '' } = match?.groups ?? {};
  const unit = findUnit(name);
  if (unit === undefined || !isAge(unit)) return undefined;
  return multiple ? ageUnit(`${multiple.toLowerCase()} ${unit.symbol}`) : unit;
}

function unitIn({ cells }: Row): Unit | undefined {
  const text = cells.filter(Boolean).join(':');
  // "Sampling time (ms)" is no unit of the ages.
  const patterns = mentions({ words: wordsOf(text) }, 'notAge') ? [LABELLED] : [LABELLED, ...IN_TITLE];
  return patterns.map((candidate) => unitMatched(candidate.exec(text))).find(Boolean);
}

/** The unit of time that the lines above a table give. */
export const unitStatedIn = (above: readonly Row[]): Unit | undefined => above.map(unitIn).find(Boolean);
