import { startOf } from '@motorlife/messages';
import { EXPORT_LIST } from '@motorlife/runner';
import filenamify from 'filenamify';

const LONGEST_FOLDER_NAME = 60;

/** A folder name for each label that is valid on Windows too, stays inside the export, and differs from the others. */
export function folderNames(labels: readonly string[]): string[] {
  const taken = new Set(['summary.csv', EXPORT_LIST]);
  return labels.map((label) => {
    // filenamify never shortens what follows the last dot, so the label is cut first.
    const safe = filenamify(startOf(label, LONGEST_FOLDER_NAME), { replacement: '_' });
    let name = safe;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${safe}_${copy}`;
    taken.add(name.toLowerCase());
    return name;
  });
}
