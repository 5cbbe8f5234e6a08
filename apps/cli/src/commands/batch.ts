import { join } from 'node:path';
import { hasParts, type LabelledSet } from '@motorlife/analysis';
import { analysisText, exportFiles, summaryCsv, summaryText, type SummaryItem } from '@motorlife/export';
import { InputError, word } from '@motorlife/messages';
import { EXPORTED_NAMES, runAnalysis, type Refused } from '@motorlife/runner';
import { EXIT, exitFor } from '../output/exit-code.ts';
import { checkReplaceable, Export } from '../output/export-folder.ts';
import { folderNames } from '../output/folder-names.ts';
import { jsonPieces } from '../output/json.ts';
import { reportColumns, reportWarnings, warningsOf, type Warnings } from './present.ts';
import type { Run } from './run.ts';

/** All the folders are checked first, so that a long batch is not refused at its end. */
async function checkFolders({ settings, filesRead }: Run, root: string, folders: readonly string[]): Promise<void> {
  const names = EXPORTED_NAMES.filter((name) => name !== 'summary.csv' || hasParts(settings));
  const paths = folders.flatMap((folder) => names.map((name) => join(root, folder, name)));
  await checkReplaceable([join(root, 'summary.csv'), ...paths], filesRead);
}

/** Analyses, prints and exports one item. If it is refused, the batch goes on. */
async function analyzeItem(
  { controls, settings, options, terminal }: Run,
  labelled: LabelledSet | Refused,
  exported: Export,
  folder: string,
): Promise<{ item: SummaryItem; warnings: Warnings }> {
  const { language } = settings;
  if ('error' in labelled)
    return { item: { label: labelled.label, error: word(labelled.error, language) }, warnings: [] };
  const { label, set } = labelled;
  let analysis;
  try {
    analysis = await runAnalysis(set, settings, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { item: { label, error: word(error.detail, language) }, warnings: [{ label, warnings: set.warnings }] };
  }
  if (!controls.json) await terminal.print(`${terminal.heading(label)}\n${analysisText(analysis, language)}\n`);
  if (controls.export !== undefined) {
    await exported.add(join(controls.export, folder), await exportFiles(analysis, [labelled], language));
  }
  const warnings = warningsOf(analysis).map(({ label: mode, warnings }) => ({
    label: mode ? `${label} / ${mode}` : label,
    warnings,
  }));
  return { item: { label, result: analysis.result }, warnings };
}

async function analyzeItems(run: Run, sets: readonly (LabelledSet | Refused)[], exported: Export): Promise<number> {
  const { controls, settings, terminal } = run;
  const folders = folderNames(sets.map(({ label }) => label));
  if (controls.export !== undefined) await checkFolders(run, controls.export, folders);
  const outcomes = [];
  for (const [index, set] of sets.entries()) {
    terminal.progress({ stage: 'fitting', done: index, total: sets.length });
    outcomes.push(await analyzeItem(run, set, exported, folders[index]!));
  }

  const items = outcomes.map(({ item }) => item);
  await terminal.print(controls.json ? jsonPieces(items) : summaryText(items, settings.language));
  const readSets = sets.filter((labelled) => 'set' in labelled);
  if (controls.json) reportColumns(run, readSets);
  const warnings = outcomes.flatMap((outcome) => outcome.warnings);
  reportWarnings(run, warnings);
  const refused = items.filter((item) => 'error' in item);
  for (const { label, error } of refused) terminal.report('error', error, label);
  if (controls.export !== undefined) {
    await exported.add(controls.export, [{ name: 'summary.csv', content: summaryCsv(items) }]);
    await exported.publish();
    const writtenFolders = folders.filter((_, index) => 'result' in items[index]!).map((name) => `${name}/`);
    terminal.wrote(controls.export, ['summary.csv', ...writtenFolders]);
  }
  const results = items.flatMap((item) => ('result' in item ? [item.result] : []));
  return refused.length > 0 ? EXIT.wrongInput : exitFor(results, controls.require_target);
}

/** Analyses each set apart, and ends with a summary of all. An earlier export stays whole until then. */
export function analyzeBatch(run: Run, sets: readonly (LabelledSet | Refused)[]): Promise<number> {
  const exported = new Export(run.filesRead);
  return analyzeItems(run, sets, exported).finally(() => exported.dispose());
}
