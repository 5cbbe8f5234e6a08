import type { Analysis, Comparison, LabelledSet } from '@motorlife/analysis';
import { groupBy, partsOf, type RecordSet } from '@motorlife/domain';
import { analysisText, exportFiles, inputsText } from '@motorlife/export';
import { formatList, type Message } from '@motorlife/messages';
import { writeFiles } from '../output/export-folder.ts';
import { jsonPieces } from '../output/json.ts';
import type { Run } from './run.ts';

/** The warnings of some items, such as the files of a batch or the modes of an analysis. */
export type Warnings = readonly { readonly label?: string; readonly warnings: readonly Message[] }[];

export function warningsOf({ result }: Analysis | Comparison): Warnings {
  const ofParts = partsOf(result).map((fit) => ({
    label: fit.label,
    warnings: 'result' in fit ? fit.result.warnings : [fit.error],
  }));
  return [result, ...ofParts];
}

/** A warning that several items gave is reported once, with their labels. */
export function reportWarnings({ terminal }: Run, items: Warnings): void {
  const all = items.flatMap(({ label, warnings }) => warnings.map((warning) => ({ label, warning })));
  for (const same of groupBy(all, ({ warning }) => JSON.stringify([warning.code, warning.params])).values()) {
    const labels = same.flatMap(({ label }) => label ?? []);
    terminal.report('warning', same[0]!.warning, labels[0] && formatList(labels, 5));
  }
}

/** Where standard output is for a program, the columns that were used are told on standard error. */
export function reportColumns({ terminal, settings }: Run, items: readonly { set: RecordSet }[]): void {
  const inputs = items.flatMap(({ set }) => set.inputs);
  const distinct = new Map(inputs.map((input) => [input.name, input]));
  if (distinct.size > 0) terminal.note(inputsText([...distinct.values()], settings.language));
}

/** Prints one analysis or comparison, then its warnings, and exports it if asked. */
export async function present(run: Run, analysis: Analysis | Comparison, sets: readonly LabelledSet[]): Promise<void> {
  const { controls, terminal, settings } = run;
  if (controls.json) {
    await terminal.print(jsonPieces(analysis.result));
    reportColumns(run, sets);
  } else {
    await terminal.print(analysisText(analysis, settings.language));
  }
  reportWarnings(run, warningsOf(analysis));
  if (controls.export === undefined) return;
  const files = await exportFiles(analysis, sets, settings.language);
  await writeFiles(controls.export, files, run.filesRead);
  const names = files.map(({ name }) => name);
  terminal.wrote(controls.export, names);
}
