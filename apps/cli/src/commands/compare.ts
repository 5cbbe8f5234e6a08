import { resolve, sep } from 'node:path';
import { checkRequest, compare } from '@motorlife/analysis';
import {
  COMPARISON_SETTINGS,
  parseComparisonSettings,
  type ComparisonSettings,
  type RawSettings,
} from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { inTimeUnit, labelsOf, readDesigns, readGroups, type Input } from '@motorlife/runner';
import { EXIT } from '../output/exit-code.ts';
import type { Terminal } from '../output/terminal.ts';
import { present, reportWarnings } from './present.ts';
import { withRun, type Controls, type Run } from './run.ts';

/** Each file is a design, unless the inputs are several folders. Then each folder is one, since logs are many files. */
function designsOf(inputs: readonly Input[]) {
  for (const { path, folder, otherFolder } of inputs) {
    if (folder && otherFolder) throw refusal('designs_share_file', { file: path, folders: [folder, otherFolder] });
  }
  const folders = [...new Set(inputs.map(({ folder }) => folder))];
  if (folders.length < 2 || folders.includes(undefined))
    return inputs.map((input) => ({ label: input.label, inputs: [input] }));
  const labels = labelsOf(folders.map((folder) => resolve(folder!).split(sep).join('/')));
  return folders.map((folder, index) => ({
    label: labels[index]!,
    inputs: inputs.filter((input) => input.folder === folder),
  }));
}

async function compareInputs(run: Run, ofComparison: ComparisonSettings): Promise<number> {
  const { inputs, settings, options } = run;
  checkRequest(settings, 'compare');
  const read =
    settings.by === undefined
      ? await readDesigns(designsOf(inputs), settings, options)
      : await readGroups(inputs, settings, options);
  const designs = read.map((design) => ({ ...design, set: inTimeUnit(design.set, read[0]!.set.timeUnit) }));
  let comparison;
  try {
    comparison = compare(designs, settings, { version: options.version, ...ofComparison });
  } catch (error) {
    // What reading warned of is often the cause.
    const warnings = designs.map(({ label, set }) => ({ label, warnings: set.warnings }));
    reportWarnings(run, warnings);
    throw error;
  }
  await present(run, comparison, designs);
  return EXIT.done;
}

export function compareCommand(controls: Controls, raw: RawSettings, terminal: Terminal): Promise<number> {
  const ofComparison = parseComparisonSettings(raw);
  const ofFits = Object.entries(raw).filter(([key]) => !Object.hasOwn(COMPARISON_SETTINGS, key));
  return withRun(controls, Object.fromEntries(ofFits), terminal, (run) => compareInputs(run, ofComparison));
}
