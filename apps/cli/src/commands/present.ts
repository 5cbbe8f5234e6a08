import type { Analysis, Comparison, LabelledSet } from '@motorlife/analysis';
import type { InputSummary } from '@motorlife/domain';
import { analysisText, exportFiles, inputsText } from '@motorlife/export';
import { formatList } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { writeFiles } from '../export-folder.ts';
import { jsonPieces } from '../json.ts';
import type { Run } from '../run.ts';

/** Warnings, each with the labels of the items that gave it. */
export type Warnings = readonly { readonly label?: string; readonly warnings: readonly Message[] }[];

export function warningsOf({ kind, result }: Analysis | Comparison): Warnings {
  const parts = kind === 'modes' ? result.modes : kind === 'comparison' ? result.fits : [];
  return [
    result,
    ...parts.map((part) => ({ label: part.label, warnings: 'result' in part ? part.result.warnings : [part.error] })),
  ];
}

/** What several items say alike is said once. */
export function reportWarnings({ terminal }: Run, items: Warnings): void {
  const merged = new Map<string, { warning: Message; labels: string[] }>();
  for (const { label, warnings } of items) {
    for (const warning of warnings) {
      const key = JSON.stringify([warning.code, warning.params]);
      if (!merged.has(key)) merged.set(key, { warning, labels: [] });
      if (label !== undefined) merged.get(key)!.labels.push(label);
    }
  }
  for (const { warning, labels } of merged.values())
    terminal.report('warning', warning, labels[0] && formatList(labels, 5));
}

/** Where standard output is for a program, the columns that were used are told on standard error. */
export function reportColumns({ terminal, settings }: Run, inputs: readonly InputSummary[]): void {
  const distinct = new Map(inputs.map((input) => [input.name, input]));
  if (distinct.size > 0) terminal.note(inputsText([...distinct.values()], settings.language));
}

/** Prints one analysis or comparison, then its warnings, and exports it if asked. */
export async function present(run: Run, analysis: Analysis | Comparison, sets: readonly LabelledSet[]): Promise<void> {
  const { controls, terminal, settings } = run;
  if (controls.json) {
    await terminal.print(jsonPieces(analysis.result));
    reportColumns(
      run,
      sets.flatMap(({ set }) => set.inputs),
    );
  } else
    await terminal.print(
      analysisText(analysis, analysis.kind === 'comparison' ? null : sets[0]!.set, settings.language),
    );
  reportWarnings(run, warningsOf(analysis));
  if (controls.export === undefined) return;
  const files = await exportFiles(analysis, [...sets], settings.language);
  await writeFiles(controls.export, files, run.inputs);
  terminal.wrote(
    controls.export,
    files.map(({ name }) => name),
  );
}
