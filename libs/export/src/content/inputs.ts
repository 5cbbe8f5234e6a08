import type { Analysis, Comparison, LabelledSet } from '@motorlife/analysis';
import type { InputSummary } from '@motorlife/domain';
import { formatList } from '@motorlife/messages';
import type { Language } from '@motorlife/messages';
import { inputLabels } from '@motorlife/messages/labels';
import { facts, paragraph, section } from './blocks.ts';
import type { Fact, Section } from './blocks.ts';

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(item);
  }
  return [...groups.values()];
}

/** Each file once, though several designs may have come from it. */
export function inputsOf(analysis: Analysis | Comparison): readonly InputSummary[] {
  if (analysis.kind !== 'comparison') return analysis.result.provenance.inputs;
  const all = analysis.result.fits.flatMap(({ result }) => result.provenance.inputs);
  return groupBy(all, ({ name, sha256 }) => `${sha256} ${name}`).map(([first]) => first!);
}

/** What was analysed: the designs, a group, or the files. Pooled files are not passed off as the first of them. */
export function subjectName(analysis: Analysis | Comparison, sets: readonly LabelledSet[]): string {
  if (analysis.kind === 'comparison')
    return formatList(
      sets.map(({ label }) => label),
      6,
    );
  const { label, set } = sets[0]!;
  const files = set.inputs.flatMap(({ name, kind }) => (kind === 'events' ? [] : [name.replace(/^.*[/\\]/, '')]));
  const isGroup = analysis.result.provenance.settings.by !== undefined;
  return isGroup || (files.length <= 1 && label !== '') ? label : formatList(files, 3);
}

/** A bench may log thousands of channels. The JSON names them all. */
const MOST_UNUSED = 30;

/** The columns that played no part. One of them may hold what would have failed a motor. */
export function unusedColumnFacts(inputs: readonly InputSummary[], language: Language): Fact[] {
  const headers = new Set(inputs.flatMap(({ unused_columns = [] }) => unused_columns.map((header) => `"${header}"`)));
  return headers.size === 0 ? [] : [[inputLabels[language].unused, formatList([...headers], MOST_UNUSED)]];
}

function columnFacts(input: InputSummary, language: Language): Fact[] {
  const words = inputLabels[language];
  const used = groupBy(input.columns, ({ role, unit }) => `${role} ${unit}`).map((group): Fact => {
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
  const blocks = groupBy(inputs, ({ kind, columns, unused_columns }) =>
    JSON.stringify([kind, columns, unused_columns]),
  ).flatMap((files) => {
    const { kind, name, columns } = files[0]!;
    const names = formatList(
      files.map((file) => file.name),
      2,
    );
    const heading = paragraph(
      files.length === 1 ? words.oneFile(kind, name) : words.manyFiles(kind, files.length, names),
    );
    return columns.length === 0 ? [heading] : [heading, facts(columnFacts(files[0]!, language))];
  });
  return [section(words.title, ...blocks)];
}
