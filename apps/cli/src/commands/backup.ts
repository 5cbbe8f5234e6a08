import { message, refusal } from '@motorlife/messages';
import { EXIT } from '../output/exit-code.ts';
import type { Terminal } from '../output/terminal.ts';
import { dataFolder, withServer } from './server-bundle.ts';
import { tellVerification } from './verify.ts';

interface Flags {
  readonly file?: string;
  readonly data?: string;
}

function archiveOf({ file }: Flags, command: string): string {
  if (!file) throw refusal('archive_needed', { command });
  return file;
}

export async function backupCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const file = archiveOf(flags, 'backup');
  const { files, checkpoint, problems, isPrivate } = await withServer((bundle) =>
    bundle.backup(dataFolder(flags), file),
  );
  await terminal.say(message('backed_up', { file, files, checkpoint }));
  if (!isPrivate) await terminal.say(message('backup_not_private', { file }));
  if (problems.length === 0) return EXIT.done;
  for (const problem of [...problems, message('backup_incomplete', {})]) terminal.report('error', problem);
  return EXIT.fault;
}

export async function restoreCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const file = archiveOf(flags, 'restore');
  const outcome = await withServer((bundle) => bundle.restore(dataFolder(flags), file));
  await terminal.say(message('restored', { file }));
  return tellVerification(outcome, terminal);
}
