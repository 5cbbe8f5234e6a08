import type { CriteriaSettings } from '@motorlife/domain';
import { InputError, refusal } from '@motorlife/messages';
import { judgeGroup } from '@motorlife/runner';
import type { KeptLog, LogGroup, RunOptions } from '@motorlife/runner';
import type { ReadableFiles } from './stored-files.ts';

/** A task. */
export function judgeStored(
  { group, criteria }: { group: LogGroup; criteria: CriteriaSettings },
  { store, options }: { store: ReadableFiles; options: RunOptions },
) {
  const sourceOf = ({ sha256, name, size }: KeptLog) => store.source({ id: sha256, name, size });
  return judgeGroup(group, criteria, sourceOf, options).catch((error: unknown) => {
    // On the command line that means a log which is being rewritten. A stored file never is.
    const detail = error instanceof InputError ? error.detail : undefined;
    const changed = detail?.code === 'file_changed' && group.logs.find(({ name }) => name === detail.params.file);
    throw changed ? refusal('stored_file_damaged', { id: changed.sha256 }) : error;
  });
}
