import type { Analysis, Comparison, LabelledSet } from '@motorlife/analysis';
import { groupBy, type AnalysisResult, type InputSummary } from '@motorlife/domain';
import { formatList } from '@motorlife/messages';

/** Each design of a comparison, or the one result of an analysis under `label`. */
export const wholeResultsOf = (
  analysis: Analysis | Comparison,
  label = '',
): readonly { label: string; result: AnalysisResult }[] =>
  analysis.kind === 'comparison' ? analysis.result.fits : [{ label, result: analysis.result }];

/** Each file once, though several designs may have come from it. */
export function inputsOf(analysis: Analysis | Comparison): readonly InputSummary[] {
  if (analysis.kind !== 'comparison') return analysis.result.provenance.inputs;
  const inputs = analysis.result.fits.flatMap(({ result }) => result.provenance.inputs);
  const byFile = groupBy(inputs, ({ name, sha256 }) => `${sha256} ${name}`);
  return [...byFile.values()].map(([first]) => first!);
}

/** Names what was analysed: the designs, a group, or the files. Pooled files are all named, not just the first. */
export function subjectName(analysis: Analysis | Comparison, sets: readonly LabelledSet[]): string {
  const labels = sets.map(({ label }) => label);
  if (analysis.kind === 'comparison') return formatList(labels, 6);
  const { label, set } = sets[0]!;
  const files = set.inputs.filter(({ kind }) => kind !== 'events').map(({ name }) => name.replace(/^.*[/\\]/, ''));
  const isGroup = analysis.result.provenance.settings.by !== undefined;
  return isGroup || (files.length <= 1 && label !== '') ? label : formatList(files, 3);
}
