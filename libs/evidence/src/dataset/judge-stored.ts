import type { CriteriaSettings } from '@motorlife/domain';
import { InputError, refusal } from '@motorlife/messages';
import { judgeGroup, type KeptLog, type LogGroup } from '@motorlife/runner';
import type { TaskTools } from './stored-files.ts';

/** A task: judges a group of stored logs. */
export async function judgeStored(
  { group, criteria }: { group: LogGroup; criteria: CriteriaSettings },
  { store, options }: TaskTools,
) {
  const sourceOf = ({ sha256, name, size }: KeptLog) => store.source({ id: sha256, name, size });
  try {
    return await judgeGroup(group, criteria, sourceOf, options);
  } catch (error) {
    if (!(error instanceof InputError) || error.detail.code !== 'file_changed') throw error;
    // On the command line this means that a log is being rewritten. A stored file never is, so it is damaged.
    const { file } = error.detail.params;
    const log = group.logs.find(({ name }) => name === file);
    throw log ? refusal('stored_file_damaged', { id: log.sha256 }) : error;
  }
}
