import type { Analysis, Comparison, LabelledSet } from '@motorlife/analysis';
import {
  fittedPartsOf,
  designModeLabel,
  groupBy,
  partsOf,
  summaryOf,
  type AnalysisResult,
  type ComparisonResult,
  type InputSummary,
  type Origin,
} from '@motorlife/domain';
import { formatList } from '@motorlife/messages';

/** Each design of a comparison, or the one result of an analysis under `label`. */
export const wholeResultsOf = (
  analysis: Analysis | Comparison,
  label = '',
): readonly { label: string; result: AnalysisResult }[] =>
  analysis.kind === 'comparison' ? analysis.result.fits : [{ label, result: analysis.result }];

/** Each of those results, followed by its parts. In a comparison, a part's label names its design too. */
export const resultsWithParts = (analysis: Analysis | Comparison, label: string) =>
  wholeResultsOf(analysis, label).flatMap((whole) => [
    whole,
    ...partsOf(whole.result).map((part) =>
      analysis.kind === 'comparison' ? { ...part, label: designModeLabel(whole.label, part.label) } : part,
    ),
  ]);

/** Each file once, though several designs may have come from it. */
export function inputsOf(analysis: Analysis | Comparison): readonly InputSummary[] {
  if (analysis.kind !== 'comparison') return analysis.result.provenance.inputs;
  const inputs = analysis.result.fits.flatMap(({ result }) => result.provenance.inputs);
  const byFile = groupBy(inputs, ({ name, sha256 }) => `${sha256} ${name}`);
  return [...byFile.values()].map(([first]) => first!);
}

/** Whether the logs gave a stress of this result, or of one of its modes or designs. It then has `exposure.csv`. */
export function hasExposure(result: AnalysisResult | ComparisonResult): boolean {
  const fits = 'distribution' in result ? [{ result }] : fittedPartsOf(result);
  return fits.some((fit) => fit.result.stress?.tests.some(({ is_logged }) => is_logged));
}

/** The files of the missions that the lives hold for, each once. */
export function missionFilesOf(analysis: Analysis | Comparison): Origin[] {
  const missions = wholeResultsOf(analysis).flatMap(({ result }) => summaryOf(result).conditions.mission ?? []);
  const files = missions.flatMap(({ name, sha256 }) => (name === null || sha256 === null ? [] : [{ name, sha256 }]));
  return [...groupBy(files, ({ sha256 }) => sha256).values()].map(([first]) => first!);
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
