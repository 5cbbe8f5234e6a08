import { join } from 'node:path';
import type { Analysis, LabelledSet } from '@motorlife/analysis';
import { checkRequest } from '@motorlife/domain';
import type { RecordSet } from '@motorlife/domain';
import { analysisText, exportFiles, summaryCsv, summaryText } from '@motorlife/export';
import { InputError, refusal, word } from '@motorlife/messages';
import type { WordedMessage } from '@motorlife/messages';
import { readEach, readGroups, readRecords, runAnalysis } from '@motorlife/runner';
import type { Refused } from '@motorlife/runner';
import { checkItemFolders, folderNames, writeFiles } from '../export-folder.ts';
import { jsonPieces } from '../json.ts';
import { exitFor } from '../require-target.ts';
import { EXIT } from '../run.ts';
import type { Run } from '../run.ts';
import { present, reportColumns, reportWarnings, warningsOf } from './present.ts';

type Item = { label: string; result: Analysis['result'] } | { label: string; error: WordedMessage };

/** The analysis of a set, or why there is none. What reading warned of is often the reason, so it is told as well. */
async function attempt({ settings, options }: Run, set: RecordSet): Promise<Analysis | InputError> {
  try {
    return await runAnalysis(set, settings, options);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

async function analyzeEach(run: Run, sets: readonly (LabelledSet | Refused)[]): Promise<number> {
  const { controls, settings, terminal, inputs } = run;
  const { language } = settings;
  const folders = controls.export === undefined ? [] : folderNames(sets.map(({ label }) => label));
  await checkItemFolders(run, folders);
  const items: Item[] = [];
  const warnings: ReturnType<typeof warningsOf>[number][] = [];
  for (const [index, one] of sets.entries()) {
    const { label } = one;
    terminal.progress({ stage: 'fitting', done: index, total: sets.length });
    if ('error' in one) {
      items.push({ label, error: word(one.error, language) });
      continue;
    }
    const analysis = await attempt(run, one.set);
    if (analysis instanceof InputError) {
      items.push({ label, error: word(analysis.detail, language) });
      warnings.push({ label, warnings: one.set.warnings });
      continue;
    }
    items.push({ label, result: analysis.result });
    warnings.push(
      ...warningsOf(analysis).map((part) => ({ ...part, label: part.label ? `${label} / ${part.label}` : label })),
    );
    if (!controls.json)
      await terminal.print(`${terminal.heading(label)}\n${analysisText(analysis, one.set, language)}\n`);
    if (controls.export !== undefined) {
      await writeFiles(join(controls.export, folders[index]!), await exportFiles(analysis, [one], language), inputs);
    }
  }

  await terminal.print(controls.json ? jsonPieces(items) : summaryText(items, language));
  if (controls.json)
    reportColumns(
      run,
      sets.flatMap((one) => ('set' in one ? one.set.inputs : [])),
    );
  reportWarnings(run, warnings);
  const refused = items.filter((item) => 'error' in item);
  for (const { label, error } of refused) terminal.report('error', error, label);
  if (controls.export !== undefined) {
    await writeFiles(controls.export, [{ name: 'summary.csv', content: summaryCsv(items) }], inputs);
    terminal.wrote(controls.export, [
      'summary.csv',
      ...folders.filter((_, index) => 'result' in items[index]!).map((name) => `${name}/`),
    ]);
  }
  const results = items.flatMap((item) => ('result' in item ? [item.result] : []));
  return refused.length > 0 ? EXIT.wrongInput : exitFor(results, controls.require_target);
}

export async function analyzeCommand(run: Run): Promise<number> {
  const { controls, settings, inputs, options } = run;
  checkRequest(settings);
  if (controls.require_target && settings.target === undefined) throw refusal('no_target_to_require', {});
  if (controls.batch && settings.by !== undefined)
    throw refusal('flags_conflict', { first: '--batch', second: '--by' });
  if (settings.by !== undefined) return analyzeEach(run, await readGroups(inputs, settings, options));
  if (controls.batch) {
    return analyzeEach(
      run,
      await readEach(
        inputs.map((input) => ({ label: input.label, inputs: [input] })),
        settings,
        options,
      ),
    );
  }
  const set = await readRecords(inputs, settings, options);
  const analysis = await attempt(run, set);
  if (analysis instanceof InputError) {
    reportColumns(run, set.inputs);
    reportWarnings(run, [set]);
    throw analysis;
  }
  await present(run, analysis, [{ label: inputs[0]!.label, set }]);
  return exitFor([analysis.result], controls.require_target);
}
