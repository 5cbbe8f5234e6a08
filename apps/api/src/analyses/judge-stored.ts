import type { CriteriaSettings } from '@motorlife/analysis';
import { judgeGroup } from '@motorlife/runner';
import type { KeptLog, LogGroup, RunOptions } from '@motorlife/runner';
import type { FileStore } from '../files/store.ts';

/** A task. */
export function judgeStored(
  { group, criteria }: { group: LogGroup; criteria: CriteriaSettings },
  { store, options }: { store: Pick<FileStore, 'source'>; options: RunOptions },
) {
  const sourceOf = ({ sha256, name, size }: KeptLog) => store.source({ id: sha256, name, size });
  return judgeGroup(group, criteria, sourceOf, options);
}
