import { mentions, wordsOf } from '../../../headings/heading.ts';
import type { EvenAxis, Row } from '../../../rows/layout.ts';
import { hasLabel } from '../../../rows/row-kinds.ts';
import { isValue } from '../../../values/is-value.ts';
import { roughQuantity } from '../../../values/numbers.ts';
import { cleanText, fold } from '../../../values/text.ts';
import { ageUnit, findUnit, isAge, type Unit } from '../../../values/units.ts';

/** The label of the names that a user gave a logger's channels. */
const NAME_LABEL =
  /^((signal|channel|ch|tag)?(name|comment)|tag|label|description|kommentar|bezeichnung|kanalname|コメント|信号名|名称|채널명|신호명|이름|설명|코멘트)$/;
/** `CH1`, `U1-2[°C]` or `101 (C)`, without its unit. */
const CHANNEL_ID = /^([a-z]{0,7}[ _]?\d[\d_-]*) ?([[(].*)?$/i;

const idOf = (cell: string): string => fold(CHANNEL_ID.exec(cleanText(cell).normalize('NFKC'))?.[1] ?? '');

/** From a list with a row for each channel, as Graphtec and Keysight write it. */
function namesInList(above: readonly Row[]): Map<string, string> {
  const names = new Map<string, string>();
  let column = -1;
  for (const { cells } of above) {
    const id = idOf(cells[0]!);
    if (id === '') column = cells.findIndex((cell, at) => at > 0 && NAME_LABEL.test(fold(cell)));
    else if (column > 0) names.set(id, cells[column] ?? '');
  }
  return names;
}

/** From a row of names that lines up with a row of the channels' numbers, as Hioki writes it. */
function namesInRow(above: readonly Row[], header: readonly string[]): Map<string, string> {
  const labelled = above.findLast(({ cells }) => NAME_LABEL.test(fold(cells[0]!)) && cells.slice(1).some(Boolean));
  if (labelled === undefined) return new Map();
  const numbers = above.findLast(
    ({ cells }) => /^(ch|channel|kanal|채널)$/.test(fold(cells[0]!)) && idOf(cells[1] ?? ''),
  );
  const ids = numbers?.cells ?? (header.length > 2 && labelled.cells.length === header.length ? header : []);
  return new Map(ids.map((cell, at) => [idOf(cell), at === 0 ? '' : (labelled.cells[at] ?? '')]));
}

/** For each column that the header only numbers, its name in the lines above or a row below; else ''. */
export function channelNames(
  above: readonly Row[],
  header: readonly string[],
  below: readonly string[] = [],
): string[] {
  const inList = namesInList(above);
  const inRow = namesInRow(above, header);
  return header.map((cell, at) => {
    const id = idOf(cell);
    const name = id === '' ? '' : cleanText(inList.get(id) || inRow.get(id) || below[at] || '');
    return isValue(name) || fold(name) === id ? '' : name;
  });
}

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

/** LabVIEW may give the start and the step of its time axis above the table. */
export function evenAxisIn(above: readonly Row[]): EvenAxis | null {
  function numberAfter(label: 'step' | 'origin'): number {
    const cell = above.findLast(({ cells }) => hasLabel(cells, label))?.cells[1] ?? '';
    return roughQuantity(cell.replace(',', '.'))?.value ?? 0;
  }
  const step = numberAfter('step');
  return step > 0 ? { origin: numberAfter('origin'), step } : null;
}

/** The units in a row above the header whose first cell is a label, as `Unit`. */
export function labelledUnits(preface: readonly Row[]): string[] {
  const row = preface.findLast(({ cells }) => hasLabel(cells, 'units') && cells.length > 2);
  return ['', ...(row?.cells.slice(1) ?? [])];
}
