import { statSync } from 'node:fs';
import type { Verification } from '@motorlife/domain';
import { CHECKPOINT_FORM, readCheckpoint, verifyFile, type Head } from '@motorlife/evidence';
import { message, refusal, word, type Message } from '@motorlife/messages';
import { VERSION } from '../arguments/version.ts';
import { EXIT } from '../output/exit-code.ts';
import type { Terminal } from '../output/terminal.ts';
import { mayFillHeap } from './large-run.ts';
import { canRunAgain, runInSecondProcess } from './second-process.ts';
import { dataFolder, withServer } from './server-bundle.ts';

interface Flags {
  readonly file?: string;
  readonly checkpoint?: readonly string[];
  readonly input?: readonly string[];
  readonly stored?: boolean;
  readonly data?: string;
  readonly json?: boolean;
}

function checkpointOf(value: string): Head {
  const checkpoint = readCheckpoint(value);
  if (!checkpoint) throw refusal('invalid_setting', { setting: 'checkpoint', value, allowed: CHECKPOINT_FORM });
  return checkpoint;
}

/** Nothing is vouched for unless all of it holds. */
function verdictOf(
  { intact, entries, checkpoint, problemCount, files, notes = [] }: Verification,
  more: readonly Message[],
): Message[] {
  if (!intact) return [message('not_verified', { count: problemCount })];
  const stored = files === undefined ? [] : [message('verified_storage', { files })];
  return [message('verified', { entries, checkpoint }), ...stored, ...notes, ...more];
}

export async function tellVerification(
  outcome: Verification,
  terminal: Terminal,
  more: readonly Message[] = [],
): Promise<number> {
  for (const finding of outcome.findings) terminal.report('error', finding);
  for (const line of verdictOf(outcome, more)) await terminal.say(line);
  return outcome.intact ? EXIT.done : EXIT.fault;
}

export async function verifyCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const { file, stored = false, input } = flags;
  const asksForStored = stored && file === undefined && input === undefined;
  const asksForFile = !stored && file !== undefined && flags.data === undefined;
  if (!asksForStored && !asksForFile) throw refusal('verify_what', {});
  const checkpoints = (flags.checkpoint ?? []).map(checkpointOf);
  // A bundle's fit is made again from its tables.
  if (file !== undefined && canRunAgain([file, ...(input ?? [])]) && (input || mayFillHeap(statSync(file).size)))
    return runInSecondProcess([]);
  const outcome =
    file === undefined
      ? await withServer((bundle) => bundle.verifyStored(dataFolder(flags), checkpoints))
      : await verifyFile(file, { checkpoints, inputs: input ?? [], version: VERSION });
  const pinned = checkpoints.map(({ sequence }) => message('verified_checkpoint', { sequence }));
  const more = pinned.length > 0 ? pinned : [message('no_checkpoint', {})];
  if (!flags.json) return tellVerification(outcome, terminal, more);

  const worded = (all: readonly Message[]) => all.map((finding) => word(finding, terminal.language));
  const { intact, entries, checkpoint, problemCount: problem_count, findings } = outcome;
  const document = {
    intact,
    is_outdated: intact && (outcome.notes ?? []).some(({ code }) => code === 'fit_outdated'),
    entries,
    checkpoint,
    problem_count,
    problems: worded(findings),
    notes: worded(verdictOf(outcome, more)),
  };
  await terminal.print(JSON.stringify(document, null, 2));
  return intact ? EXIT.done : EXIT.fault;
}
