import { cleanText, fold } from '../values/text.ts';
import { findUnit, isAge, withDegreeSigns } from '../values/units.ts';
import { splitUnit } from './unit-in-header.ts';
import { NAMES, TERMS, termsOf, wholeMatchers } from './vocabulary.ts';

/** A header cell, taken apart. */
export interface Heading {
  /** As written. */
  readonly header: string;
  /** Without its unit. */
  readonly name: string;
  readonly words: readonly string[];
  /** The folded name. */
  readonly key: string;
  /** The folded name without remarks in brackets. */
  readonly bare: string;
  /** What stands where a unit would, known or not. */
  readonly unitText: string | undefined;
}

const QUANTITIES = { temperature: 'temperature', vibration: 'acceleration', current: 'current' } as const;

export function wordsOf(name: string): string[] {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  return spaced.match(/[가-힣ぁ-ヿ一-鿿]+|\d+|[^\P{L}가-힣ぁ-ヿ一-鿿]+/gu) ?? [];
}

/** @param lettersAreLabels whether the file shows that a lone letter, as in `Winding (V)`, is no unit */
export function parseHeading(cell: string, lettersAreLabels = false): Heading {
  const header = cleanText(cell).replace(/\s+/g, ' ');
  const text = withDegreeSigns(header.slice(0, 200)).normalize('NFKC');
  const whole = { words: wordsOf(text) };
  // The V of "Winding temperature (V)" is a phase, since no temperature is in volts.
  const accepts = (unit: string): boolean => {
    if (!/^[a-z]$/i.test(unit)) return true;
    const named = (Object.keys(QUANTITIES) as (keyof typeof QUANTITIES)[]).filter((topic) => mentions(whole, topic));
    const fits = named.length === 0 || named.some((topic) => QUANTITIES[topic] === findUnit(unit)?.dimension);
    return !lettersAreLabels && (fits || mentions(whole, 'time'));
  };
  const { name, unitText } = splitUnit(text, accepts);
  const bare = fold(name.replace(/[[(].*?[\])]/g, ''));
  return { header, name: name.trim(), words: wordsOf(name), key: fold(name), bare, unitText };
}

type Topic = keyof typeof TERMS;

/** These scripts put no spaces between words. */
const UNSPACED = /[가-힣ぁ-ヿ一-鿿]/;
const patterns = new Map<Topic, RegExp>();

function patternOf(topic: Topic): RegExp {
  let pattern = patterns.get(topic);
  if (pattern === undefined) {
    const isPart = (term: string) => term.includes('*') || UNSPACED.test(term);
    const longestFirst = termsOf(TERMS[topic]).sort((a, b) => b.length - a.length);
    pattern = new RegExp(longestFirst.map((term) => (isPart(term) ? term.replace('*', '') : ` ${term} `)).join('|'));
    patterns.set(topic, pattern);
  }
  return pattern;
}

/** Whether the header holds a term of any of the topics. */
export function mentions({ words }: Pick<Heading, 'words'>, ...topics: Topic[]): boolean {
  const text = ` ${words.join(' ')} `;
  return topics.some((topic) => patternOf(topic).test(text));
}

/** Whether the header holds nothing but these topics' terms, numbers and units. */
export function isMadeOf({ words }: Pick<Heading, 'words'>, ...topics: Topic[]): boolean {
  return words.every((word) => {
    if (/^\d+$/.test(word) || findUnit(word)) return true;
    if (!UNSPACED.test(word)) return mentions({ words: [word] }, ...topics);
    return topics.reduce((unmatched, topic) => unmatched.split(patternOf(topic)).join(''), word) === '';
  });
}

const names = wholeMatchers(NAMES);

/** Whether the whole header is one of the role's names. */
export function isNamed({ key, bare }: Heading, ...roles: (keyof typeof NAMES)[]): boolean {
  return roles.some((role) => names[role].test(key) || names[role].test(bare));
}

/** Whether `name`, as a user typed it, means this header: with or without its unit, in any letter case. */
export function answersTo(heading: Heading, name: string): boolean {
  const wanted = fold(name);
  if (wanted === '') return heading.header === name;
  const withoutSuffix = findUnit(heading.words.at(-1) ?? '') ? heading.words.slice(0, -1).join('') : null;
  const spellings = [fold(heading.header), heading.key, heading.key + fold(heading.unitText ?? ''), withoutSuffix];
  return spellings.includes(wanted);
}

/** Whether the numbers under a header are names, such as a lot's or a bench's. */
export const namesLabel = (heading: Heading): boolean => mentions(heading, 'label', 'place');

/** A unit alone names an age, as `kcycles` does. `Min` is as often a minimum, `Rev` a revision and `Year` a date. */
function isUnitOfAge(heading: Heading): boolean {
  const unit = findUnit(heading.key);
  return unit !== undefined && isAge(unit) && heading.key.length > 3 && !namesLabel(heading);
}

/** Whether the header could name a column of ages or timestamps. */
export function namesTime(heading: Heading): boolean {
  const unit = findUnit(heading.unitText ?? '');
  if (unit && !isAge(unit)) return false;
  if (isNamed(heading, 'axis', 'end', 'age')) return true;
  if (mentions(heading, 'notAge', 'notReading') || isNamed(heading, 'timeUnit')) return false;
  if (mentions(heading, 'clock')) return true;
  // A lone T is a time; T1 and T_motor are temperatures.
  const words = heading.words.length > 1 && !unit ? heading.words.filter((word) => word !== 't') : heading.words;
  const isTimeWithUnit = /^t(s|h|ms|min|sec)$|^h$/.test(heading.key) && !/^T_[A-Z]$/.test(heading.name);
  const hasUnitOfAge = unit !== undefined && heading.key !== '';
  return isTimeWithUnit || hasUnitOfAge || isUnitOfAge(heading) || mentions({ words }, 'time');
}
