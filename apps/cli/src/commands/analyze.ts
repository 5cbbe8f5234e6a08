import { checkRequest } from '@motorlife/analysis';
import { InputError, refusal } from '@motorlife/messages';
import { readEach, readGroups, readRecords, runAnalysis } from '@motorlife/runner';
import { exitFor } from '../output/exit-code.ts';
import { analyzeBatch } from './batch.ts';
import { present, reportColumns, reportWarnings } from './present.ts';
import type { Run } from './run.ts';

export async function analyzeCommand(run: Run): Promise<number> {
  const { controls, settings, inputs, options } = run;
  checkRequest(settings);
  if (controls.require_target && settings.target === undefined) throw refusal('no_target_to_require', {});
  if (controls.batch && settings.by !== undefined)
    throw refusal('flags_conflict', { first: '--batch', second: '--by' });
  if (settings.by !== undefined) return analyzeBatch(run, await readGroups(inputs, settings, options));
  if (controls.batch) {
    const files = inputs.map((input) => ({ label: input.label, inputs: [input] }));
    return analyzeBatch(run, await readEach(files, settings, options));
  }

  const set = await readRecords(inputs, settings, options);
  let analysis;
  try {
    analysis = await runAnalysis(set, settings, options);
  } catch (error) {
    if (error instanceof InputError) {
      // The cause is often a column that was misread, or something that reading warned of.
      reportColumns(run, [{ set }]);
      reportWarnings(run, [set]);
    }
    throw error;
  }
  await present(run, analysis, [{ label: inputs[0]!.label, set }]);
  return exitFor([analysis.result], controls.require_target);
}
