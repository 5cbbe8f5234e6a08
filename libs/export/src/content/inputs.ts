import { groupBy, type InputSummary } from '@motorlife/domain';
import { formatList, type Language } from '@motorlife/messages';
import { inputLabels } from '@motorlife/messages/labels';
import { facts, paragraph, section, type Fact, type Section } from './blocks.ts';

/** A bench may log thousands of channels. The JSON names them all. */
const MOST_UNUSED = 30;

/** The columns that played no part. One of them may hold what would have failed a motor. */
export function unusedColumnFacts(inputs: readonly InputSummary[], language: Language): Fact[] {
  const headers = new Set(inputs.flatMap(({ unused_columns = [] }) => unused_columns.map((header) => `"${header}"`)));
  return headers.size === 0 ? [] : [[inputLabels[language].unused, formatList([...headers], MOST_UNUSED)]];
}

function columnFacts(input: InputSummary, language: Language): Fact[] {
  const words = inputLabels[language];
  const alike = groupBy(input.columns, ({ role, unit }) => `${role} ${unit}`);
  const used = [...alike.values()].map((group): Fact => {
    const { role, unit } = group[0]!;
    const headers = group.map(({ header }) => `"${header}"`).join(', ');
    return [words.roles[role], unit ? words.inUnit(headers, unit) : headers];
  });
  return [...used, ...unusedColumnFacts([input], language)];
}

/** Which column took which role, in what unit, and which took none. Files that were read alike share their lines. */
export function inputSections(inputs: readonly InputSummary[], language: Language): Section[] {
  if (inputs.length === 0) return [];
  const words = inputLabels[language];
  const readAlike = groupBy(inputs, ({ kind, columns, unused_columns }) =>
    JSON.stringify([kind, columns, unused_columns]),
  );
  const blocks = [...readAlike.values()].flatMap((files) => {
    const first = files[0]!;
    const names = files.map(({ name }) => name);
    const heading =
      files.length === 1
        ? words.oneFile(first.kind, first.name)
        : words.manyFiles(first.kind, files.length, formatList(names, 2));
    return [paragraph(heading), first.columns.length > 0 && facts(columnFacts(first, language))];
  });
  return [section(words.title, ...blocks)];
}
