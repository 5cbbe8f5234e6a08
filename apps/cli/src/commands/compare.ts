import { resolve, sep } from 'node:path';
import { compare } from '@motorlife/analysis';
import type { LabelledSet } from '@motorlife/analysis';
import { checkRequest } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { labelsOf, readDesigns, readGroups } from '@motorlife/runner';
import type { Input } from '@motorlife/runner';
import { EXIT } from '../run.ts';
import type { Run } from '../run.ts';
import { present, reportWarnings } from './present.ts';

/** Each file is a design. But a design's logs are many files, so of several folders each is one. */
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

function designsIn({ inputs, settings, options }: Run): Promise<LabelledSet[]> {
  if (settings.by !== undefined) return readGroups(inputs, settings, options);
  return readDesigns(designsOf(inputs), settings, options);
}

export async function compareCommand(run: Run): Promise<number> {
  checkRequest(run.settings, 'compare');
  const designs = await designsIn(run);
  let comparison;
  try {
    comparison = compare(designs, run.settings, run.options);
  } catch (error) {
    reportWarnings(
      run,
      designs.map(({ label, set }) => ({ label, warnings: set.warnings })),
    );
    throw error;
  }
  await present(run, comparison, designs);
  return EXIT.done;
}
