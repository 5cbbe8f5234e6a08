import { cleanText, fold } from '../values/text.ts';
import { findUnit } from '../values/units.ts';
import { NAMES, TERMS, termsOf } from './vocabulary.ts';

/** A header cell, taken apart. */
export interface Heading {
  /** As written. */
  readonly header: string;
  /** Without its unit. */
  readonly name: string;
  readonly words: readonly string[];
  /** The folded name. */
  readonly key: string;
  /** What stands where a unit would, known or not. */
  readonly unitText: string | undefined;
}

function splitUnit(text: string): [name: string, unit: string | undefined] {
  const bracketed = [...text.matchAll(/[[(]([^[\]()]*)[\])]/g)];
  const known = bracketed.findLast(([, inside = '']) => findUnit(inside) ?? findUnit(inside.split(/[ ,]/)[0]!));
  if (known) {
    const inside = known[1]!;
    return [text.replace(known[0], ' '), findUnit(inside) ? inside : inside.split(/[ ,]/)[0]];
  }
  for (const { index, 0: separator } of text.matchAll(/\/|,| in | (?=\S*[°%/])|(?=[°%])/g)) {
    const rest = text.slice(index + separator.length).trim();
    if (index > 0 && findUnit(rest)) return [text.slice(0, index), rest];
  }
  // Square brackets hold a unit even when it is unknown; round ones as often hold a remark.
  const square = bracketed.findLast(([whole]) => whole.startsWith('['));
  return square ? [text.replace(square[0], ' '), square[1]!.replace(/^-$/, '') || undefined] : [text, undefined];
}

export function parseHeading(cell: string): Heading {
  const header = cleanText(cell).replace(/\s+/g, ' ');
  const [name, unitText] = splitUnit(header.slice(0, 200).normalize('NFKC'));
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/[가-힣]+|\d+|[^\P{L}가-힣]+/gu);
  return { header, name: name.trim(), words: words ?? [], key: fold(name), unitText };
}

const patterns = new Map<string, RegExp>();

/** Whether the header holds one of the topic's terms. */
export function mentions({ words }: Heading, topic: keyof typeof TERMS): boolean {
  if (!patterns.has(topic)) {
    const terms = termsOf(TERMS[topic]).map((term) => (/[*가-힣]/.test(term) ? term.replace('*', '') : ` ${term} `));
    patterns.set(topic, new RegExp(terms.join('|')));
  }
  return patterns.get(topic)!.test(` ${words.join(' ')} `);
}

const nameSets = new Map(Object.entries(NAMES).map(([role, names]) => [role, new Set(termsOf(names))]));

/** Whether the whole header is one of the role's names. */
export function isNamed({ key }: Heading, ...roles: (keyof typeof NAMES)[]): boolean {
  return roles.some((role) => nameSets.get(role)!.has(key));
}

/** Whether `name`, as a user typed it, means this header: with or without its unit, in any letter case. */
export function answersTo(heading: Heading, name: string): boolean {
  const wanted = fold(name);
  if (wanted === '') return heading.header === name;
  const withoutSuffix = findUnit(heading.words.at(-1) ?? '') ? heading.words.slice(0, -1).join('') : null;
  return [fold(heading.header), heading.key, heading.key + fold(heading.unitText ?? ''), withoutSuffix].includes(
    wanted,
  );
}

/** Whether the header could name a column of ages or timestamps. */
export function namesTime(heading: Heading): boolean {
  const unit = findUnit(heading.unitText ?? '');
  if (unit && unit.dimension !== 'duration' && unit.dimension !== 'usage') return false;
  if (isNamed(heading, 'axis', 'end')) return true;
  if (mentions(heading, 'notAge') || mentions(heading, 'notReading') || isNamed(heading, 'timeUnit')) return false;
  if (mentions(heading, 'clock')) return true;
  // A lone T is a time; T1 and T_motor are temperatures.
  const words = heading.words.length > 1 && !unit ? heading.words.filter((word) => word !== 't') : heading.words;
  const suffixed = /^t(s|h|ms|min|sec)$|^h$/.test(heading.key);
  return suffixed || mentions({ ...heading, words }, 'time') || (unit !== undefined && heading.key !== '');
}
